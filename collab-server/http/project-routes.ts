import { Hono } from "hono";
import * as v from "valibot";
import {
  gameTitle,
  runCommand,
  setGameTitle,
  writeBundle,
  writeGameZip,
  writeZip,
} from "../../codegen/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { HttpError } from "../errors.ts";
import { browseFolder } from "../folder/browse.ts";
import { createProject, duplicateProject, linkFolder, projectOf } from "../projects/create.ts";
import { applyImport, noteExport, previewImport } from "../projects/reimport.ts";
import { builtPlayer, siteOf } from "../projects/site.ts";
import { roleAllows } from "../protocol.ts";
import { authorOf } from "../rooms/peer.ts";
import { admit, bestLink } from "./access.ts";
import {
  type Call,
  type Env,
  infoOf,
  inRoom,
  jsonOf,
  LINE,
  NAME,
  needs,
  ownerOnly,
} from "./context.ts";
import { withUploadedGame } from "./uploads.ts";

async function answerWith(c: Call, id: string, status: 200 | 201 = 200): Promise<Response> {
  return c.json(infoOf(c, await admit(c.var.site.store, c.var.links, id)), status);
}

function attachment(file: string): string {
  const safe = file.replace(/[/\\:*?"<>|]/g, "_");
  const encoded = encodeURIComponent(safe).replace(
    /['()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${safe.replace(/[^\w .-]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

async function download(c: Call): Promise<Response> {
  const format = c.req.query("format") ?? "zip";
  if (format !== "zip" && format !== "forkline" && format !== "site")
    throw new UserError("The format must be zip, forkline or site.");
  const { site, row, link } = c.var;
  const warn = (err: unknown): void =>
    site.log.warn({ project: row.id, err }, "a download went wrong");
  const project = await inRoom(c, async (room) => {
    const copy = await projectOf(room);
    // An export must still work when the disk is full.
    if (format !== "site" && roleAllows(link.role, "editor"))
      await noteExport(room, copy.document).catch(warn);
    return copy;
  });
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writing =
    format === "site"
      ? writeZip(await siteOf(project, await builtPlayer(site.editor)), "", writable)
      : (format === "zip" ? writeGameZip : writeBundle)(project, writable);
  writing.catch((error: unknown) => {
    warn(error);
    c.env.outgoing.destroy();
  });
  const type = format === "forkline" ? "application/octet-stream" : "application/zip";
  return c.body(readable, 200, {
    "Content-Type": type,
    "Content-Disposition": attachment(row.name + (format === "site" ? " (web).zip" : `.${format}`)),
  });
}

export const projectRoutes = new Hono<Env>()
  .get("/projects", async (c) => {
    const { links, site } = c.var;
    const { projects } = site.store;
    const shared = [...new Set(links.flatMap(({ project }) => project ?? []))];
    const rows = bestLink(links, null)
      ? await projects.list()
      : await Promise.all(shared.map((id) => projects.find("id", id)));
    const infos = rows.flatMap((row) => {
      const link = row && bestLink(links, row.id);
      return link && (row.deleted === null || link.role === "owner")
        ? infoOf(c, { link, row })
        : [];
    });
    return c.json(infos.sort((a, b) => b.updated - a.updated));
  })
  .post("/projects", ownerOnly, async (c) => {
    const id = await withUploadedGame(c, (project) =>
      createProject(c.var.site.store, project, c.req.query("name")),
    );
    return answerWith(c, id, 201);
  })
  .get("/folders", ownerOnly, async (c) =>
    c.json(await browseFolder(c.req.query("path") || undefined)),
  )
  .post("/folders", ownerOnly, async (c) => {
    const { folder } = await jsonOf(c, { folder: v.pipe(v.string(), v.nonEmpty()) });
    const { store, folderLocks } = c.var.site;
    return answerWith(c, await folderLocks.link(folder, () => linkFolder(store, folder)), 201);
  })
  .get("/projects/:id", needs("viewer"), (c) => c.json(infoOf(c, c.var)))
  .get("/projects/:id/title", needs("viewer"), async (c) =>
    c.json({ title: await inRoom(c, async ({ live }) => gameTitle(live.story)) }),
  )
  .patch("/projects/:id", needs("owner"), async (c) => {
    const { name, setTitle } = await jsonOf(c, { name: NAME, setTitle: v.optional(v.boolean()) });
    await inRoom(c, (room) =>
      room.exclusively(async () => {
        if (setTitle) runCommand(room.live, (draft) => setGameTitle(draft, name));
        room.project.meta.set("name", name);
      }),
    );
    await c.var.site.store.projects.set(c.var.row.id, "name", name);
    return answerWith(c, c.var.row.id);
  })
  .delete("/projects/:id", needs("owner"), async (c) => {
    await c.var.site.store.projects.set(c.var.row.id, "deleted", Date.now());
    await c.var.site.rooms.recheckAccess();
    return c.body(null, 204);
  })
  .post("/projects/:id/recover", needs("owner", { inTrash: true }), async (c) => {
    await c.var.site.store.projects.set(c.var.row.id, "deleted", null);
    return answerWith(c, c.var.row.id);
  })
  .post("/projects/:id/purge", needs("owner", { inTrash: true }), async (c) => {
    if (c.var.row.deleted === null)
      throw new HttpError(409, "Only a project in the trash can be deleted for good.");
    await c.var.site.store.projects.remove(c.var.row.id);
    return c.body(null, 204);
  })
  .post("/projects/:id/duplicate", needs("owner"), async (c) => {
    const { name = `${c.var.row.name} (copy)` } = await jsonOf(c, { name: v.optional(NAME) });
    return answerWith(c, await inRoom(c, (room) => duplicateProject(room, name)), 201);
  })
  .get("/projects/:id/export", needs("viewer"), download)
  .post("/projects/:id/imports", needs("editor"), async (c) =>
    c.json(
      await withUploadedGame(c, (project, alone) =>
        inRoom(c, (room) => previewImport(room, project, alone)),
      ),
      201,
    ),
  )
  .post("/projects/:id/imports/:upload{\\w+}", needs("editor"), async (c) => {
    const { author } = await jsonOf(c, { author: v.optional(LINE) });
    return c.json(
      await inRoom(c, (room) =>
        applyImport(room, c.req.param("upload"), author || authorOf(c.var.link)),
      ),
    );
  });
