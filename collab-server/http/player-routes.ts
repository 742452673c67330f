// What the holder of a playtest link can ask for. The key is in the path, and sets no cookie.
import { type Context, Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import * as v from "valibot";
import { MANIFEST_PATH, type SiteManifest, titledPage } from "../../codegen/index.ts";
import { HttpError } from "../errors.ts";
import { RateLimit } from "../limits.ts";
import { addNote } from "../playtests/notes.ts";
import { recordedRoute } from "../playtests/routes.ts";
import { ServedGames } from "../playtests/served-game.ts";
import { builtPlayer } from "../projects/site.ts";
import { PLAYTEST_LIMITS } from "../protocol.ts";
import type { PlaytestRow } from "../storage/playtest-table.ts";
import { type Env, jsonOf, LINE, type Site } from "./context.ts";
import { DEAD_LINK } from "./link-routes.ts";

const UNCHANGING = { "Cache-Control": "private, max-age=31536000, immutable" };
/** The sandbox's frame is written inline, so it is held to this policy as well as to its own. */
const POLICY = [
  "default-src 'self' blob: data:",
  "script-src 'self' 'unsafe-inline' 'wasm-unsafe-eval' blob:",
  "style-src 'self' 'unsafe-inline'",
  ...["object-src", "base-uri", "frame-ancestors", "form-action"].map((name) => `${name} 'none'`),
].join("; ");

const VISIT_LENGTH = 40;
const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const textUpTo = (length: number) => v.pipe(v.string(), v.maxLength(length));
const SPOT = { section: textUpTo(200), line: COUNT };
const NOTE = {
  text: v.pipe(textUpTo(PLAYTEST_LIMITS.noteLength), v.trim(), v.nonEmpty("A note needs words")),
  name: v.optional(v.pipe(textUpTo(PLAYTEST_LIMITS.nameLength), LINE), ""),
  isCrash: v.optional(v.boolean(), false),
  place: v.nullish(v.object({ ...SPOT, code: v.string() }), null),
  play: v.optional(v.pipe(textUpTo(PLAYTEST_LIMITS.playLength), v.regex(/^[\w-]+$/))),
};
const ROUTE = {
  choices: v.pipe(
    v.array(v.object({ spot: v.object(SPOT), index: COUNT })),
    v.maxLength(PLAYTEST_LIMITS.choices),
  ),
  stop: v.nullable(v.object(SPOT)),
};

const asBody = (bytes: Uint8Array) => bytes as Uint8Array<ArrayBuffer>;

export function playerRoutes(site: Site): Hono<Env> {
  const { store, rooms } = site;
  const games = new ServedGames(rooms);
  const rates = new Map<string, RateLimit>();
  const perSecond = { ...PLAYTEST_LIMITS.perSecond, files: site.limits.requestsPerSecond };

  async function admit(c: Context<Env>, kind: keyof typeof perSecond): Promise<PlaytestRow> {
    const playtest = await store.playtests.openedBy(c.req.param("key") ?? "");
    if (!playtest) throw new HttpError(401, "This playtest has ended, or its link is not whole.");
    const name = `${playtest.id} ${kind}`;
    const rate = rates.get(name) ?? new RateLimit(perSecond[kind]);
    rates.set(name, rate);
    if (rate.allows()) return playtest;
    c.header("Retry-After", "1");
    throw new HttpError(429, "Too much is being sent with this link. Try again in a moment.");
  }

  return new Hono<Env>()
    .get("/play/:key{\\w+}", (c) => c.redirect(`${c.req.path}/`))
    .get("/play/:key{\\w+}/", async (c) => {
      if (!(await store.playtests.openedBy(c.req.param("key")))) return c.html(DEAD_LINK, 401);
      const { manifest } = await games.current(await admit(c, "games"));
      const page = titledPage(await builtPlayer(site.editor), manifest.title);
      return c.html(page, 200, { "Content-Security-Policy": POLICY });
    })
    .get(`/play/:key{\\w+}/${MANIFEST_PATH}`, async (c) => {
      const { manifest } = await games.current(await admit(c, "games"));
      const { python } = await builtPlayer(site.editor);
      return c.json<object>({ ...manifest, python } satisfies SiteManifest);
    })
    .get("/play/:key{\\w+}/files/:name", async (c) => {
      const { files } = await games.latest(await admit(c, "files"));
      const file = files.get(`files/${c.req.param("name")}`);
      if (!file) throw new HttpError(404, "The game has changed. Reload the page.");
      const type = { "Content-Type": "application/octet-stream" };
      return c.body(asBody(await file.read()), 200, { ...UNCHANGING, ...type });
    })
    .get("/play/:key{\\w+}/:path{.+}", async (c) => {
      await admit(c, "files");
      const path = c.req.param("path");
      const bytes = (await builtPlayer(site.editor)).files.get(path);
      if (!bytes) return c.notFound();
      const type = { "Content-Type": getMimeType(path) ?? "application/octet-stream" };
      return c.body(asBody(bytes), 200, { ...(path.includes("/") && UNCHANGING), ...type });
    })
    .post("/play/:key{\\w+}/notes", async (c) => {
      const playtest = await admit(c, "notes");
      const note = await jsonOf(c, NOTE);
      await rooms.withRoom(playtest.project, (room) => addNote(room, playtest, note));
      return c.body(null, 204);
    })
    .put("/play/:key{\\w+}/routes/:visit{\\w+}", async (c) => {
      const playtest = await admit(c, "routes");
      const route = recordedRoute(await games.latest(playtest), await jsonOf(c, ROUTE));
      const visit = c.req.param("visit").slice(0, VISIT_LENGTH);
      if (!(await store.playtests.putRoute(playtest, visit, route, PLAYTEST_LIMITS.routes)))
        throw new HttpError(429, "This playtest has recorded as many routes as it can.");
      return c.body(null, 204);
    })
    .delete("/play/:key{\\w+}/routes/:visit{\\w+}", async (c) => {
      await store.playtests.removeRoute(await admit(c, "routes"), c.req.param("visit"));
      return c.body(null, 204);
    });
}
