import { readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { FolderQuestion, Version } from "../../collab-server/protocol.ts";
import type { Snapshot } from "../../merge/index.ts";
import { type Caller, until } from "../support/server.ts";

/** A label of numbered lines, such as "north 3.". */
export const chapter = (name: string, lines = 4) =>
  `label ${name}:\n${Array.from({ length: lines }, (_, index) => `    "${name} ${index + 1}."\n`).join("")}    return\n\n`;

export const STORY = ["start", "north", "south", "east", "west"]
  .map((name) => chapter(name))
  .join("");

/** For a server that need not wait as long as a real one before it believes the folder, or asks. */
export const IMPATIENT = { limits: { settleMs: 200 } };

export const questionOf = async (server: Caller): Promise<FolderQuestion | null> =>
  (await server.api("GET", `/projects/${server.project}/folder`)).question;

export async function asked(server: Caller, kind: FolderQuestion["kind"]) {
  await until(async () => (await questionOf(server))?.kind === kind);
  return (await questionOf(server)) as FolderQuestion;
}

export const answer = (server: Caller, { id }: FolderQuestion, choice: string, more = {}) =>
  server.api("POST", `/projects/${server.project}/folder`, { question: id, choice, ...more });

/** Every version with the text of its scripts, newest first. */
export async function versionsOf(server: Caller) {
  const url = `/projects/${server.project}/versions`;
  const versions: Version[] = await server.api("GET", url);
  return Promise.all(
    versions.map(async (version) => {
      const { sections }: Snapshot = await server.api("GET", `${url}/${version.id}`);
      return {
        ...version,
        text: sections.flatMap(({ runs }) => runs.map(({ insert }) => insert)).join(""),
      };
    }),
  );
}

export const historyText = async (server: Caller) =>
  (await versionsOf(server)).map(({ text }) => text).join("");

/** Empties one folder into another, and gives that. */
export function moveContents(from: string, to: string) {
  for (const name of readdirSync(from)) {
    try {
      renameSync(join(from, name), join(to, name));
    } catch (error) {
      // The server's temporary files come and go.
      if (!name.startsWith(".forkline-")) throw error;
    }
  }
  return to;
}
