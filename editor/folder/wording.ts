import type { FolderChoice, FolderQuestion } from "../../collab-server/protocol.ts";

type Kind = FolderQuestion["kind"];

export const QUESTIONS: Readonly<Record<Kind, { title: string; hint: string }>> = {
  gone: {
    title: "Where is the game's folder?",
    hint: "Its drive may be unplugged, or it may have been moved.",
  },
  empty: {
    title: "Why is the game's folder empty?",
    hint: "Its drive may be unplugged, or a sync tool may be at work.",
  },
  deleted: {
    title: "Were these files deleted on purpose?",
    hint: "A sync tool may still be at work.",
  },
  "cut-off": {
    title: "Was this cut short on purpose?",
    hint: "Another editor may not have finished saving.",
  },
  replaced: {
    title: "Were these files replaced on purpose?",
    hint: "Little is left of what they held.",
  },
  "other-game": {
    title: "Is this still the same game?",
    hint: "The folder's scripts are not the ones that this project was made from.",
  },
};

interface Wording {
  readonly action: string;
  /** What will happen, which is shown before it does. */
  readonly outcome: string;
}

const CHOICES: Readonly<Record<FolderChoice, Wording>> = {
  accept: {
    action: "Accept the change",
    outcome:
      "The project takes over what the folder has now. History keeps a version from before, and what was typed " +
      "during the pause stays in the script or becomes a conflict.",
  },
  "write-back": {
    action: "Put Forkline's files back",
    outcome:
      "Forkline writes these files into the folder again, with every edit made since. Scripts all come back. " +
      "An image or a sound comes back only if Forkline has a copy, and otherwise leaves the project.",
  },
  move: {
    action: "Link the game's new place",
    outcome:
      "If the game was moved, the project follows it, and the edits that are waiting are written there.",
  },
  unlink: {
    action: "Go on without the folder",
    outcome:
      "The project keeps its scripts, comments and History on the server, and never touches the folder again. " +
      "Images and sounds that Forkline has no copy of will be missing. The folder can then be opened as a " +
      "project of its own.",
  },
};

const TAKE_OTHER_GAME: Wording = {
  action: "Switch to the folder's game",
  outcome:
    "The project becomes the game that is in the folder, and everyone with a link will see that game. The story " +
    "as it is now, with all that was typed during the pause, stays in History. None of it is written into the folder.",
};

export const wordingOf = (kind: Kind, choice: FolderChoice): Wording =>
  kind === "other-game" && choice === "accept" ? TAKE_OTHER_GAME : CHOICES[choice];
