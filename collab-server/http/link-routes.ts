import { randomBytes } from "node:crypto";
import { Hono } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import * as v from "valibot";
import { checkLanguageName } from "../../codegen/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { HttpError } from "../errors.ts";
import { projectPath, ROLES } from "../protocol.ts";
import type { Link } from "../storage/link-table.ts";
import { BROWSER_COOKIE, COOKIE_PREFIX, keysOf } from "./access.ts";
import { type Call, type Env, inRoom, jsonOf, LINE, needs } from "./context.ts";

/** The longest that browsers keep a cookie. */
const COOKIE_SECONDS = 400 * 24 * 3600;

export const DEAD_LINK = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>Forkline</title>
<main style="font: 16px/1.5 system-ui, sans-serif; max-width: 28rem; margin: 25vh auto; padding: 1rem">
<h1 style="font-size: 1.4rem">This link does not work</h1>
<p>It has expired, has been revoked, or was not copied whole. Ask the project's owner for a new one.</p>
<p>If you are the owner, use the link that Forkline printed when it started.</p></main></html>`;

export function entranceUrl(origin: string, key: string, project?: string): string {
  return `${origin}/enter?key=${key}${project === undefined ? "" : `&project=${project}`}`;
}

/** Whether a browser forgets a link that it holds when it opens another. */
function givesWay(held: Link, opened: Link): boolean {
  if (held.id === opened.id || held.project !== opened.project) return false;
  // Each start of the server prints a new key, and their cookies would pile up.
  if (held.role === "owner") return true;
  // Neither has all the rights of the other, so the one opened last counts.
  return opened.role === "translator" && (held.role === "translator" || held.role === "commenter");
}

/** Moves the key from the address into a cookie, which the page's scripts cannot read. */
export async function enter(c: Call): Promise<Response> {
  const { links } = c.var.site.store;
  const key = c.req.query("key") ?? "";
  const [link] = await links.openedBy([key]);
  if (!link) return c.html(DEAD_LINK, 401);
  for (const held of await links.openedBy(keysOf(c.env.incoming.headers)))
    if (givesWay(held, link)) deleteCookie(c, COOKIE_PREFIX + held.id);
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

const shown = ({ id, role, language, label, created, expires }: Link): object => ({
  id,
  role,
  language,
  label,
  created,
  expires,
});

const RIGHTS = {
  role: v.picklist(ROLES.filter((role) => role !== "owner")),
  language: v.nullish(v.pipe(v.string(), v.maxLength(60)), null),
};

async function checkRights(
  c: Call,
  { role, language }: Pick<Link, "role" | "language">,
): Promise<void> {
  if ((role === "translator") !== (language !== null))
    throw new UserError("A translator's link must name a language, and no other link may.");
  if (language !== null)
    await inRoom(c, async ({ live }) => checkLanguageName(live.story, language));
}

export const EXPIRY = v.nullish(
  v.pipe(
    v.number(),
    v.safeInteger(),
    v.check((time) => time > Date.now(), "That time has passed"),
  ),
  null,
);

const REQUEST = {
  ...RIGHTS,
  label: v.optional(LINE, ""),
  expires: EXPIRY,
};

export const linkRoutes = new Hono<Env>()
  .basePath("/projects/:id/links")
  .get("/", needs("owner"), async (c) =>
    c.json((await c.var.site.store.links.of(c.var.row.id)).map(shown)),
  )
  .post("/", needs("owner"), async (c) => {
    const { site, row, origin } = c.var;
    const request = await jsonOf(c, REQUEST);
    await checkRights(c, request);
    const { link, key } = await site.store.links.add({ ...request, project: row.id });
    site.log.info({ project: row.id, link: link.id, role: link.role }, "link made");
    return c.json(
      { ...shown(link), url: entranceUrl(site.sharedOrigin(origin) ?? origin, key) },
      201,
    );
  })
  .patch("/:link{\\w+}", needs("owner"), async (c) => {
    const { site, row } = c.var;
    const rights = await jsonOf(c, RIGHTS);
    await checkRights(c, rights);
    const link = await site.store.links.setRole(row.id, c.req.param("link"), rights);
    if (!link) throw new HttpError(404, "The project has no such link.");
    await site.rooms.recheckAccess();
    site.log.info({ project: row.id, link: link.id, role: link.role }, "link changed");
    return c.json(shown(link));
  })
  .delete("/:link{\\w+}", needs("owner"), async (c) => {
    const { site, row } = c.var;
    await site.store.links.revoke(row.id, c.req.param("link"));
    await site.rooms.recheckAccess();
    site.log.info({ project: row.id, link: c.req.param("link") }, "link revoked");
    return c.body(null, 204);
  });
