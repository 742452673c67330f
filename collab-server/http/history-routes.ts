import { Hono } from "hono";
import * as v from "valibot";
import type { Room } from "../rooms/room.ts";
import { type Env, inRoom, jsonOf, NAME, needs } from "./context.ts";

const NAMED = { name: v.nullish(NAME, null) };

/**
 * The paths that a version has other content for, where that content is neither stored nor in the
 * folder.
 */
async function missingAssets(room: Room, version: string): Promise<string[]> {
  const missing: string[] = [];
  for (const [path, { revision }] of Object.entries(
    (await room.history.snapshot(version)).assets,
  )) {
    const isUnchanged = room.project.assets.get(path)?.revision === revision;
    if (!isUnchanged && !(await room.content(revision))) missing.push(path);
  }
  return missing.sort();
}

export const historyRoutes = new Hono<Env>()
  .basePath("/projects/:id/versions")
  .get("/", needs("viewer"), async (c) => c.json(await inRoom(c, ({ history }) => history.list())))
  .post("/", needs("editor"), async (c) => {
    const { name } = await jsonOf(c, NAMED);
    return c.json(await inRoom(c, (room) => room.exclusively(() => room.history.save(name))), 201);
  })
  .get("/:version{\\w+}", needs("viewer"), async (c) =>
    c.json<object>(await inRoom(c, ({ history }) => history.snapshot(c.req.param("version")))),
  )
  .patch("/:version{\\w+}", needs("editor"), async (c) => {
    const { name } = await jsonOf(c, NAMED);
    return c.json(
      await inRoom(c, (room) =>
        room.exclusively(() => room.history.rename(c.req.param("version"), name)),
      ),
    );
  })
  .get("/:version{\\w+}/missing-assets", needs("viewer"), async (c) =>
    c.json(await inRoom(c, (room) => missingAssets(room, c.req.param("version")))),
  )
  .get("/:version{\\w+}/changes", needs("viewer"), async (c) =>
    c.json(
      await inRoom(c, ({ history }) =>
        history.changes(c.req.param("version"), c.req.query("from")),
      ),
    ),
  );
