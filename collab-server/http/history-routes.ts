import { Hono } from "hono";
import * as v from "valibot";
import { type Env, inRoom, jsonOf, NAME, needs } from "./context.ts";

const NAMED = { name: v.nullish(NAME, null) };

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
    return c.json(await inRoom(c, (room) => room.exclusively(() => room.history.rename(c.req.param("version"), name))));
  })
  .get("/:version{\\w+}/changes", needs("viewer"), async (c) =>
    c.json(await inRoom(c, ({ history }) => history.changes(c.req.param("version"), c.req.query("from")))),
  );
