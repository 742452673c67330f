import { Hono } from "hono";
import * as v from "valibot";
import { UserError } from "../../graph-model/index.ts";
import { HttpError } from "../errors.ts";
import { FOLDER_CHOICES, type FolderAnswer, type FolderState } from "../protocol.ts";
import { type Call, type Env, inRoom, jsonOf, needs } from "./context.ts";

async function answerOf(c: Call): Promise<FolderAnswer> {
  const shape = {
    question: v.string(),
    choice: v.picklist(FOLDER_CHOICES),
    folder: v.optional(v.string()),
  };
  const { question, choice, folder } = await jsonOf(c, shape);
  if (choice !== "move") return { question, choice };
  if (!folder) throw new UserError("Say which folder the game is in now.");
  return { question, choice, folder };
}

export const folderRoutes = new Hono<Env>()
  .basePath("/projects/:id/folder")
  .get("/", needs("viewer"), async (c) =>
    c.json<FolderState>(
      await inRoom(c, async ({ folder }) => ({
        question: folder?.question ?? null,
        branch: folder?.lastBranch ?? null,
      })),
    ),
  )
  .post("/", needs("owner"), async (c) => {
    const answer = await answerOf(c);
    await inRoom(c, async (room) => {
      const { folder } = room;
      if (!folder) throw new HttpError(409, "This project has no linked folder.");
      if (await room.exclusively(() => folder.answer(answer))) room.abandon();
    });
    return c.body(null, 204);
  });
