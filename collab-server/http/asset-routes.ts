import { Hono } from "hono";
import { getMimeType, mimes } from "hono/utils/mime";
import { streamOf } from "../../importer/index.ts";
import { HttpError } from "../errors.ts";
import { type Content, contentOfFile, describeContent } from "../storage/blob-table.ts";
import { type Call, type Env, inRoom, needs } from "./context.ts";
import { withUpload } from "./uploads.ts";

const TYPES = {
  ...mimes,
  ogg: "audio/ogg",
  wav: "audio/wav",
  flac: "audio/flac",
  m4a: "audio/mp4",
  mkv: "video/x-matroska",
};

/**
 * Anything that is not a picture, a sound, a film or a font is plain bytes, so that no browser runs
 * or renders it.
 */
function typeOf(path: string): string {
  const type = getMimeType(path, TYPES) ?? "";
  return /^(image|audio|video|font)\//.test(type) ? type : "application/octet-stream";
}

/** Several ranges, or one that cannot be read, are answered with the whole, as HTTP allows. */
function rangeOf(header: string | undefined, size: number): { start: number; end: number } | null {
  const [, first = "", last = ""] = /^bytes=(\d*)-(\d*)$/.exec(header ?? "") ?? [];
  if (first === "")
    return last === "" ? null : { start: Math.max(0, size - Number(last)), end: size };
  if (last !== "" && Number(last) < Number(first)) return null;
  return { start: Number(first), end: last === "" ? size : Math.min(size, Number(last) + 1) };
}

function send(c: Call, content: Content): Response {
  const range = rangeOf(c.req.header("range"), content.size);
  const { start, end } = range ?? { start: 0, end: content.size };
  if (range && start >= end)
    return c.body(null, 416, { "Content-Range": `bytes */${content.size}` });
  return c.body(streamOf(content.read(start, end)), range ? 206 : 200, {
    "Content-Type": typeOf(c.req.path),
    "Content-Length": String(end - start),
    "Accept-Ranges": "bytes",
    "Cache-Control": "private, max-age=31536000, immutable",
    // An SVG that is opened as a page has no script and no origin.
    "Content-Security-Policy":
      "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    ...(range && { "Content-Range": `bytes ${start}-${end - 1}/${content.size}` }),
  });
}

export const assetRoutes = new Hono<Env>()
  .basePath("/projects/:id/assets")
  .post("/", needs("editor"), (c) =>
    withUpload(c, c.var.site.limits.assetUploadBytes, async (location, size) => {
      const content = contentOfFile(location, size);
      const asset = await describeContent(content);
      await c.var.site.store.blobs.put(c.var.row.id, [[asset.revision, content]]);
      return c.json(asset, 201);
    }),
  )
  // The path gives only the type. Content is found by its revision, so no path from a client
  // reaches the disk.
  .get("/:revision/*", needs("viewer"), async (c) => {
    const { site, row } = c.var;
    const revision = c.req.param("revision");
    const content = await (row.folder === null
      ? site.store.blobs.get(row.id, revision)
      : inRoom(c, (room) => room.content(revision)));
    if (!content) throw new HttpError(404, "The project has no such file.");
    return send(c, content);
  });
