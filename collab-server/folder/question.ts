import { UserError } from "../../graph-model/index.ts";
import type { FolderChoice, FolderQuestion } from "../protocol.ts";
import type { Doubt } from "./doubts.ts";

type Kind = FolderQuestion["kind"];

const PATHS_SHOWN = 50;

/**
 * `write-back` is not offered where a drive may only be unmounted, or the folder may hold another
 * game.
 */
const CHOICES: Readonly<Record<Kind, readonly FolderChoice[]>> = {
  gone: ["move", "unlink"],
  empty: ["write-back", "move", "unlink"],
  deleted: ["write-back", "accept"],
  "cut-off": ["write-back", "accept"],
  replaced: ["accept", "write-back"],
  "other-game": ["unlink", "move", "accept"],
};

function causeFor(kind: Kind, paths: readonly string[]): string {
  const files = paths.length === 1 ? `${paths[0]} is` : `${paths.length} files are`;
  return {
    gone: "it is no longer there",
    empty: "it holds no scripts any more",
    deleted: `${files} missing from it`,
    "cut-off": `${files} empty or cut off`,
    replaced: `${files} largely replaced`,
    "other-game": "it seems to hold another game",
  }[kind];
}

/** Nothing is read from the folder or written to it until it is as it was, or the owner answers. */
export class SyncPaused extends UserError {
  readonly question: FolderQuestion;

  constructor(kind: Kind, { id, paths }: Doubt) {
    const cause = causeFor(kind, paths);
    super(cause);
    const shown = paths.slice(0, PATHS_SHOWN);
    this.question = {
      id,
      kind,
      cause,
      paths: shown,
      pathCount: paths.length,
      choices: CHOICES[kind],
    };
  }
}
