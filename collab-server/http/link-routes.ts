import { randomBytes } from "node:crypto";
import { Hono } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import * as v from "valibot";
import { projectPath } from "../protocol.ts";
import type { Link } from "../storage/link-table.ts";
import { BROWSER_COOKIE, COOKIE_PREFIX, keysOf } from "./access.ts";
import { type Call, type Env, jsonOf, LINE, needs } from "./context.ts";

/** The longest that browsers keep a cookie. */
const COOKIE_SECONDS = 400 * 24 * 3600;

const DEAD_LINK = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>Forkline</title>
<main style="font: 16px/1.5 system-ui, sans-serif; max-width: 28rem; margin: 25vh auto; padding: 1rem">
<h1 style="font-size: 1.4rem">This link does not work</h1>
<p>It has expired, has been revoked, or was not copied whole. Ask the project's owner for a new one.</p>
<p>If you are the owner, use the link that Forkline printed when it started.</p></main></html>`;

export function entranceUrl(origin: string, key: string, project?: string): string {
  return `${origin}/enter?key=${key}${project === undefined ? "" : `&project=${project}`}`;
}

/** Moves the key from the address into a cookie, which the page's scripts cannot read. */
export async function enter(c: Call): Promise<Response> {
  const { links } = c.var.site.store;
  const key = c.req.query("key") ?? "";
  const [link] = await links.openedBy([key]);
  if (!link) return c.html(DEAD_LINK, 401);
  // Each start of the server prints a new key, and their cookies would pile up.
  for (const held of link.role === "owner"
    ? await links.openedBy(keysOf(c.env.incoming.headers))
    : [])
    if (held.role === "owner" && held.id !== link.id) deleteCookie(c, COOKIE_PREFIX + held.id);
  const secure = c.var.origin.startsWith("https:");
  const options = { httpOnly: true, sameSite: "Lax", secure, maxAge: COOKIE_SECONDS } as const;
  setCookie(c, COOKIE_PREFIX + link.id, key, options);
  setCookie(
    c,
    BROWSER_COOKIE,
    getCookie(c, BROWSER_COOKIE) || randomBytes(24).toString("hex"),
    options,
  );
  const project = link.project ?? c.req.query("project") ?? "";
  return c.redirect(/^\w+$/.test(project) ? projectPath(project) : "/", 303);
}

const shown = ({ id, role, label, created, expires }: Link): object => ({
  id,
  role,
  label,
  created,
  expires,
});

const REQUEST = {
  role: v.picklist(["viewer", "commenter", "editor"]),
  label: v.optional(LINE, ""),
  expires: v.nullish(
    v.pipe(
      v.number(),
      v.safeInteger(),
      v.check((time) => time > Date.now(), "That time has passed"),
    ),
    null,
  ),
};

export const linkRoutes = new Hono<Env>()
  .basePath("/projects/:id/links")
  .get("/", needs("owner"), async (c) =>
    c.json((await c.var.site.store.links.of(c.var.row.id)).map(shown)),
  )
  .post("/", needs("owner"), async (c) => {
    const { site, row, origin } = c.var;
    const { link, key } = await site.store.links.add({
      ...(await jsonOf(c, REQUEST)),
      project: row.id,
    });
    site.log.info({ project: row.id, link: link.id, role: link.role }, "link made");
    return c.json(
      { ...shown(link), url: entranceUrl(site.sharedOrigin(origin) ?? origin, key) },
      201,
    );
  })
  .delete("/:link{\\w+}", needs("owner"), async (c) => {
    const { site, row } = c.var;
    await site.store.links.revoke(row.id, c.req.param("link"));
    await site.rooms.recheckAccess();
    site.log.info({ project: row.id, link: c.req.param("link") }, "link revoked");
    return c.body(null, 204);
  });
