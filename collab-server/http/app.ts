import { Hono, type MiddlewareHandler } from "hono";
import { UserError } from "../../graph-model/index.ts";
import { causeOf, HttpError } from "../errors.ts";
import { RateLimit } from "../limits.ts";
import type { ErrorBody, Visitor } from "../protocol.ts";
import type { Services } from "../services.ts";
import { bestLink, keysOf, requireLinks } from "./access.ts";
import { assetRoutes } from "./asset-routes.ts";
import { type Env, ownerOnly, type Site } from "./context.ts";
import { engineRoutes } from "./engine-routes.ts";
import { folderRoutes } from "./folder-routes.ts";
import { historyRoutes } from "./history-routes.ts";
import { enter, linkRoutes } from "./link-routes.ts";
import { metricsOf } from "./metrics.ts";
import { pageRoutes, sandboxRoutes } from "./page-routes.ts";
import { playerRoutes } from "./player-routes.ts";
import { playtestRoutes } from "./playtest-routes.ts";
import { projectRoutes } from "./project-routes.ts";

/** A route may replace any of these. */
const SAFE_HEADERS = {
  "Cache-Control": "no-store",
  "Content-Security-Policy":
    "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

export function answerTo(
  error: unknown,
  { log }: Services,
): { status: HttpError["status"] | 400 | 500; body: ErrorBody } {
  if (error instanceof UserError)
    return {
      status: error instanceof HttpError ? error.status : 400,
      body: { error: error.message },
    };
  log.error({ err: error }, "request failed");
  return { status: 500, body: { error: `The server could not do that: ${causeOf(error)}.` } };
}

function signIn({ store, limits }: Site): MiddlewareHandler<Env> {
  const rates = new Map<string, RateLimit>();
  return async (c, next) => {
    const links = await requireLinks(store, keysOf(c.env.incoming.headers));
    const id = links[0]?.id ?? "";
    const rate = rates.get(id) ?? new RateLimit(limits.requestsPerSecond);
    rates.set(id, rate);
    if (!rate.allows()) {
      c.header("Retry-After", "1");
      throw new HttpError(
        429,
        `The limit is ${limits.requestsPerSecond} requests a second. Try again in a moment.`,
      );
    }
    c.set("links", links);
    await next();
  };
}

export function createApp(site: Site): Hono<Env> {
  const app = new Hono<Env>();
  app.onError((error, c) => {
    const { status, body } = answerTo(error, site);
    return c.json(body, status);
  });
  app.notFound((c) => c.json({ error: "There is nothing at this address." }, 404));
  app.use(async (c, next) => {
    const started = performance.now();
    for (const [name, value] of Object.entries(SAFE_HEADERS)) c.header(name, value);
    c.set("site", site);
    await next();
    // The query is left out, since it may hold a key. So does a playtest's path.
    const { method } = c.req;
    const path = c.req.path.replace(/^\/play\/[^/]*/, "/play/…");
    site.log.debug(
      { method, path, status: c.res.status, ms: Math.round(performance.now() - started) },
      "request",
    );
  });
  // Before the check of Host, since a load balancer asks under any name.
  app.get("/health", (c) =>
    site.store.database.query("SELECT version FROM format").then(
      () => c.json({ status: "ok" }),
      () => c.json({ error: "The database does not answer." }, 503),
    ),
  );
  app.use((c, next) => {
    c.set("origin", site.addresses.originOf(c.env.incoming.headers));
    return next();
  });
  app.route("/", sandboxRoutes);
  app.use((c, next) => {
    site.addresses.checkOrigin(c.env.incoming.headers);
    return next();
  });
  app.get("/enter", enter);
  app.route("/", playerRoutes(site));
  app.use("/api/*", signIn(site));
  app.get("/api/visitor", (c) => {
    const owner = bestLink(c.var.links, null) !== undefined;
    return c.json<Visitor>({ owner, reachable: site.sharedOrigin(c.var.origin) !== null });
  });
  app.get("/api/metrics", ownerOnly, (c) => c.text(metricsOf(site)));
  for (const routes of [
    projectRoutes,
    assetRoutes,
    folderRoutes,
    historyRoutes,
    playtestRoutes,
    linkRoutes,
    engineRoutes,
  ])
    app.route("/api", routes);
  return app.route("/", pageRoutes);
}
