import { Hono, type MiddlewareHandler } from "hono";
import * as v from "valibot";
import { HttpError } from "../errors.ts";
import { projectOf } from "../projects/create.ts";
import type { EngineJob, SdkChoice } from "../protocol.ts";
import { findSdk, namedSdk, nameSdk } from "../sdk/index.ts";
import { isLoopback } from "./access.ts";
import { type Call, type Env, inRoom, jsonOf, needs, ownerOnly } from "./context.ts";

const PLACE = { file: v.string(), line: v.number() };
const ROUTE = v.object({
  target: v.object(PLACE),
  seed: v.number(),
  fromTitle: v.boolean(),
  steps: v.array(
    v.object({
      ...PLACE,
      event: v.string(),
      passes: v.number(),
      answer: v.record(v.string(), v.unknown()),
      offered: v.optional(v.number()),
    }),
  ),
  variables: v.record(v.string(), v.string()),
});
const ROUTE_BYTES = 8 * 2 ** 20;

/** A proxy on this machine connects from loopback too, so any sign of one refuses the request. */
const atThisMachine: MiddlewareHandler<Env> = (c, next) => {
  const { socket, headers } = c.env.incoming;
  const isLocal =
    isLoopback((socket.remoteAddress ?? "").replace(/^::ffff:/, "")) &&
    isLoopback(new URL(c.var.origin).hostname) &&
    c.var.site.addresses.origins.length === 0 &&
    !Object.keys(headers).some((name) => /^(forwarded$|x-forwarded-|x-real-ip$|via$)/.test(name));
  if (isLocal) return next();
  throw new HttpError(
    403,
    "Ren'Py can be started only at the machine that runs Forkline, by its 127.0.0.1 link, and not on a server that has --origin. Download the game to run it here.",
  );
};

const jobOf = (c: Call): EngineJob => (c.req.param("job") === "lint" ? "lint" : "run");
const JOB = "/projects/:id/engine/:job{(?:run|lint)}";

export const engineRoutes = new Hono<Env>()
  .get("/sdk", ownerOnly, atThisMachine, async (c) => {
    const named = await namedSdk(c.var.site.data);
    const found = named ? null : await findSdk();
    return c.json<SdkChoice>({ named: named?.path ?? null, found: found?.path ?? null });
  })
  .put("/sdk", ownerOnly, atThisMachine, async (c) => {
    const { path } = await jsonOf(c, { path: v.pipe(v.string(), v.nonEmpty()) });
    return c.json<SdkChoice>({ named: (await nameSdk(c.var.site.data, path)).path, found: null });
  })
  .post(JOB, needs("owner"), atThisMachine, async (c) => {
    const { route } = await jsonOf(c, { route: v.optional(ROUTE) }, ROUTE_BYTES);
    const { site, row } = c.var;
    const sdk = await namedSdk(site.data);
    if (!sdk) throw new HttpError(409, "Choose a Ren'Py SDK first.");
    await inRoom(c, async (room) =>
      site.engines.start(row.id, jobOf(c), sdk, await projectOf(room), route),
    );
    return c.json(await site.engines.status(row.id, jobOf(c)), 201);
  })
  .get(JOB, needs("owner"), atThisMachine, async (c) =>
    c.json(await c.var.site.engines.status(c.var.row.id, jobOf(c))),
  )
  .delete(JOB, needs("owner"), atThisMachine, async (c) => {
    await c.var.site.engines.stop(c.var.row.id, jobOf(c));
    return c.body(null, 204);
  });
