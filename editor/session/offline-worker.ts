/**
 * A service worker. It asks the network first, so its copies are used only while the server cannot
 * be reached.
 */

interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

async function fetchOrRecall(request: Request, kept: string): Promise<Response> {
  const response = await fetch(request).catch(() => Response.error());
  // A proxy whose server is down answers with 502 or more.
  const hasFailed = response.type === "error" || response.status >= 502;
  return (hasFailed && (await caches.match(kept, { ignoreVary: true }))) || response;
}

addEventListener("fetch", (event) => {
  const { request } = event as FetchEvent;
  const { pathname } = new URL(request.url);
  const kept = pathname.startsWith("/p/") ? "/" : pathname.startsWith("/assets/") ? pathname : null;
  if (kept) (event as FetchEvent).respondWith(fetchOrRecall(request, kept));
});

export {};
