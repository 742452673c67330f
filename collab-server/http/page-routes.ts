import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import { isSafePath } from "../../graph-model/index.ts";
import { stampOf, statOrNull } from "../folder/game-folder.ts";
import { pyodideFolder } from "../player-files.ts";
import { isLoopback } from "./access.ts";
import type { Call, Env } from "./context.ts";

const FOREVER = "public, max-age=31536000, immutable";
const OPEN_TO_ALL = {
  "Access-Control-Allow-Origin": "*",
  "Cross-Origin-Resource-Policy": "cross-origin",
};
const PYODIDE_FILE = /^(pyodide[\w.-]*\.(m?js|wasm|json)|python_stdlib\.zip)$/;

function appPolicy(origin: string): string {
  return [
    "default-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    ...["img", "media", "font"].map((kind) => `${kind}-src 'self' blob: data:`),
    `connect-src 'self' ${origin.replace(/^http/, "ws")} blob: data:`,
    "worker-src 'self' blob:",
    ...["object-src", "base-uri", "frame-ancestors"].map((directive) => `${directive} 'none'`),
    "form-action 'self'",
  ].join("; ");
}

/** A teammate's Python runs in this frame. It can reach Pyodide's files and nothing else. */
function sandboxPolicy(origin: string): string {
  return [
    "sandbox allow-scripts",
    "default-src 'none'",
    `script-src ${origin}/sandbox/ ${origin}/pyodide/ blob: 'wasm-unsafe-eval'`,
    "worker-src blob:",
    `connect-src ${origin}/pyodide/`,
    `frame-ancestors ${origin}`,
  ].join("; ");
}

/**
 * On loopback, compressing takes longer than it saves. Behind a proxy, the host is the public one.
 */
const isWorthCompressing = (c: Call): boolean =>
  /\bgzip\b/.test(c.req.header("accept-encoding") ?? "") &&
  !isLoopback(new URL(c.var.origin).hostname);

const compressed = new Map<string, { stamp: string; bytes: Promise<Uint8Array<ArrayBuffer>> }>();

async function sendFile(
  c: Call,
  folder: string,
  path: string,
  headers: Record<string, string>,
): Promise<Response> {
  const location = join(folder, path);
  const stats = isSafePath(path) ? await statOrNull(location) : null;
  if (!stats?.isFile()) return c.notFound();
  const stamp = stampOf(stats);
  const type = getMimeType(path) ?? "application/octet-stream";
  const all = {
    "Content-Type": type,
    "Cache-Control": "no-cache",
    ETag: `W/"${stamp}"`,
    Vary: "Accept-Encoding",
    ...headers,
  };
  if (c.req.header("if-none-match") === all.ETag) return c.body(null, 304, all);
  if (!/^text\/|json|svg|ttf/.test(type) || !isWorthCompressing(c))
    return c.body(await readFile(location), 200, all);
  let known = compressed.get(location);
  if (known?.stamp !== stamp) known = { stamp, bytes: promisify(gzip)(await readFile(location)) };
  compressed.set(location, known);
  return c.body(await known.bytes, 200, { ...all, "Content-Encoding": "gzip" });
}

/**
 * What the preview's frame loads. It has no origin and sends no cookie, and none of this is secret.
 */
export const sandboxRoutes = new Hono<Env>()
  // Folders before the file's name are ignored, so a version in the address lets it be cached for
  // good.
  .get("/pyodide/:path{.+}", (c) => {
    const [file = "", version] = c.req.param("path").split("/").reverse();
    if (file === "memory-snapshot.bin")
      return sendFile(c, join(c.var.site.editor, "../python"), file, OPEN_TO_ALL);
    if (!PYODIDE_FILE.test(file)) return c.notFound();
    return sendFile(c, pyodideFolder(), file, {
      ...OPEN_TO_ALL,
      "Cache-Control": version ? FOREVER : "public, max-age=86400",
    });
  })
  .get("/sandbox/:path{.+}", (c) => {
    const headers = { ...OPEN_TO_ALL, "Content-Security-Policy": sandboxPolicy(c.var.origin) };
    return sendFile(c, join(c.var.site.editor, "sandbox"), c.req.param("path"), headers);
  });

/** The editor itself holds nothing of any project, so it needs no sign-in. */
export const pageRoutes = new Hono<Env>().get("*", (c) => {
  const isPage = /^\/(p\/.*)?$/.test(c.req.path);
  const headers = {
    "Content-Security-Policy": appPolicy(c.var.origin),
    ...(c.req.path.startsWith("/assets/") && {
      "Cache-Control": FOREVER,
      "Service-Worker-Allowed": "/",
    }),
  };
  // Otherwise the sandbox's page, under another spelling of its path, would be served without its
  // sandbox.
  if (!isPage && /\.html?\W*$/i.test(c.req.path)) return c.notFound();
  return sendFile(c, c.var.site.editor, isPage ? "index.html" : c.req.path.slice(1), headers);
});
