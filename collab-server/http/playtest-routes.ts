import { Hono } from "hono";
import * as v from "valibot";
import { buildFlow, UserError } from "../../graph-model/index.ts";
import { tallyOf } from "../playtests/routes.ts";
import { sourceOf } from "../playtests/served-game.ts";
import type { NewPlaytest, Playtest, PlaytestRequest } from "../protocol.ts";
import type { Room } from "../rooms/room.ts";
import type { PlaytestRow } from "../storage/playtest-table.ts";
import { type Env, inRoom, jsonOf, LINE, needs } from "./context.ts";
import { EXPIRY } from "./link-routes.ts";

const REQUEST = {
  label: v.optional(LINE, ""),
  version: v.nullish(v.string(), null),
  scene: v.nullish(v.string(), null),
  expires: EXPIRY,
};

const shown = ({ project: _, ...playtest }: PlaytestRow): Playtest => playtest;

async function check(room: Room, { version = null, scene = null }: PlaytestRequest): Promise<void> {
  // Versions without a name are thinned out, and the link would stop working.
  const isNamed = (await room.history.list()).some(({ id, name }) => id === version && name);
  if (version !== null && !isNamed) throw new UserError("The project has no such named version.");
  if (scene !== null && !buildFlow((await sourceOf(room, version)).story).labels.has(scene))
    throw new UserError(`That version of the story has no label named ${scene}.`);
}

export const playtestRoutes = new Hono<Env>()
  .basePath("/projects/:id/playtests")
  .get("/", needs("viewer"), async (c) =>
    c.json((await c.var.site.store.playtests.of(c.var.row.id)).map(shown)),
  )
  .post("/", needs("owner"), async (c) => {
    const { site, origin } = c.var;
    const request = await jsonOf(c, REQUEST);
    await inRoom(c, (room) => check(room, request));
    const { row, key } = await site.store.playtests.add({ ...request, project: c.var.row.id });
    site.log.info({ project: row.project, playtest: row.id }, "playtest begun");
    const url = `${site.sharedOrigin(origin) ?? origin}/play/${key}/`;
    return c.json<NewPlaytest>({ ...shown(row), url }, 201);
  })
  .get("/:playtest{\\w+}/routes", needs("viewer"), async (c) => {
    const { site, row } = c.var;
    return c.json(tallyOf(await site.store.playtests.routes(row.id, c.req.param("playtest"))));
  })
  .post("/:playtest{\\w+}/end", needs("owner"), async (c) => {
    await c.var.site.store.playtests.end(c.var.row.id, c.req.param("playtest"));
    return c.body(null, 204);
  })
  .delete("/:playtest{\\w+}", needs("owner"), async (c) => {
    await c.var.site.store.playtests.remove(c.var.row.id, c.req.param("playtest"));
    return c.body(null, 204);
  });
