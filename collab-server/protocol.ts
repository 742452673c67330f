/**
 * What the server and its clients agree on. docs/api.md describes the routes. Times are
 * milliseconds since 1970. The editor bundles this file, so it imports nothing.
 */

/**
 * Each role may do all that the ones before it may, but for one thing: a translator writes one
 * language's translations, which a commenter does not.
 */
export const ROLES = ["viewer", "translator", "commenter", "editor", "owner"] as const;
export type Role = (typeof ROLES)[number];
export type SharedRole = Exclude<Role, "owner">;

export const roleAllows = (role: Role, needed: Role): boolean =>
  ROLES.indexOf(role) >= ROLES.indexOf(needed);

/** The address of a project's page. */
export const projectPath = (id: string): string => `/p/${id}`;

export interface Visitor {
  /** Only the owner makes, shares and deletes projects. */
  readonly owner: boolean;
  /**
   * False while the server listens on loopback only, when a shared link works on no other machine.
   */
  readonly reachable: boolean;
}

export interface ProjectInfo {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  /** The one language that a translator may change. */
  readonly language?: string | null;
  /** The `author.id` for the caller's comments. The server lets nobody else change those. */
  readonly person: string;
  readonly created: number;
  readonly updated: number;
  /** When it was put in the trash. */
  readonly deleted: number | null;
  readonly linked: boolean;
  /** The linked `game/` folder. Only the owner is told. */
  readonly folder: string | null;
}

export interface ShareLink {
  readonly id: string;
  readonly role: SharedRole;
  /** Null unless it is a translator's. */
  readonly language: string | null;
  /** A reminder of whom it is for. */
  readonly label: string;
  readonly created: number;
  readonly expires: number | null;
}

export interface LinkRights {
  readonly role: SharedRole;
  /** A translator's link must name one, and no other may. */
  readonly language?: string | null;
}

export interface LinkRequest extends LinkRights {
  readonly label?: string;
  readonly expires?: number | null;
}

/** The server keeps only a hash of the key, so this is the one time that the address is seen. */
export interface NewShareLink extends ShareLink {
  readonly url: string;
}

export interface PlaytestRequest {
  readonly label?: string;
  /** The id of a named version. Without one, it serves the live story. */
  readonly version?: string | null;
  /** The label to start at. Without one, it starts at the title screen. */
  readonly scene?: string | null;
  readonly expires?: number | null;
}

/** A link that opens only the game. */
export interface Playtest extends Required<PlaytestRequest> {
  readonly id: string;
  readonly created: number;
}

export interface NewPlaytest extends Playtest {
  readonly url: string;
}

/** What the players of one playtest link may send. Ten seconds' worth may come at once. */
export const PLAYTEST_LIMITS = {
  notes: 500,
  noteLength: 2000,
  nameLength: 40,
  playLength: 40_000,
  routes: 2000,
  choices: 500,
  perSecond: { notes: 1, routes: 50, games: 20 },
} as const;

/** A line of a section, counted from 0. */
export interface SectionLine {
  readonly section: string;
  readonly line: number;
}

export interface PlaytestNote {
  readonly text: string;
  readonly name?: string;
  readonly isCrash?: boolean;
  /** With the line as the player's page has it. Null before the story has begun. */
  readonly place?: (SectionLine & { readonly code: string }) | null;
  /** The way there, as in the preview's links. */
  readonly play?: string | undefined;
}

export interface PlayedRouteReport {
  /** Each menu's place, and which of its written entries was picked. */
  readonly choices: readonly { readonly spot: SectionLine; readonly index: number }[];
  readonly stop: SectionLine | null;
}

/** One visit, by the ids of the map's nodes and the written words of their choices. */
export interface RecordedRoute {
  readonly choices: readonly (readonly [node: string, caption: string])[];
  readonly stop: string | null;
}

export interface RouteTally {
  readonly visits: number;
  readonly choices: { node: string; caption: string; count: number }[];
  readonly stops: { node: string; count: number }[];
}

export interface Version {
  readonly id: string;
  readonly time: number;
  /** Null for an automatic version. */
  readonly name: string | null;
  /** The git branch of a linked folder that it was made on. */
  readonly branch: string | null;
  /** Who edited since the version before it. */
  readonly authors: readonly string[];
  /** The titles of the first few sections that they changed, and how many they changed in all. */
  readonly changed: readonly string[];
  readonly changedCount: number;
}

/** Stands for the project as it is now, where a version's id is asked for. */
export const CURRENT_VERSION = "current";

export type ChangeKind = "added" | "removed" | "changed";

export interface SectionChange {
  readonly section: string;
  /** The label's name, or the file's for a run of declarations. */
  readonly title: string;
  readonly kind: ChangeKind;
  readonly file: string;
  /** The file that it was in before, if that was another. */
  readonly movedFrom: string | null;
  readonly before: string;
  readonly after: string;
  readonly authors: readonly string[];
}

export interface FileChange {
  readonly path: string;
  readonly kind: ChangeKind;
}

export interface Changes {
  readonly sections: readonly SectionChange[];
  readonly scripts: readonly FileChange[];
  readonly assets: readonly FileChange[];
}

/** What merging an uploaded game into a project would do. Nothing changes until it is applied. */
export interface ImportPreview extends Changes {
  readonly id: string;
  /** The files in which both sides changed the same thing. Both sides are kept. */
  readonly conflicts: readonly string[];
}

/** The last sentence of a `trouble` message while there is a `FolderQuestion`. */
export const FOLDER_PAUSED = "Syncing is paused, and your edits are kept on the server.";

/**
 * Take the folder as it is, put Forkline's files back, link the game's new folder, or go on without
 * one.
 */
export const FOLDER_CHOICES = ["accept", "write-back", "move", "unlink"] as const;
export type FolderChoice = (typeof FOLDER_CHOICES)[number];

/**
 * Why nothing is read from a linked folder or written to it. It goes by itself if the folder is put
 * right.
 */
export interface FolderQuestion {
  /** Changes when the files in question do, so that an answer fits what was asked. */
  readonly id: string;
  readonly kind: "gone" | "empty" | "deleted" | "cut-off" | "replaced" | "other-game";
  /** A clause about the folder, such as "it holds no scripts any more". */
  readonly cause: string;
  /** The first few of the files in question, and how many there are. */
  readonly paths: readonly string[];
  readonly pathCount: number;
  readonly choices: readonly FolderChoice[];
}

export interface FolderState {
  readonly question: FolderQuestion | null;
  /** The git branch that the project's text last came from. */
  readonly branch: string | null;
}

/** `question` is the question's id, and `folder` a path on the server's machine. */
export type FolderAnswer =
  | { readonly question: string; readonly choice: Exclude<FolderChoice, "move"> }
  | { readonly question: string; readonly choice: "move"; readonly folder: string };

export interface FolderEntry {
  readonly name: string;
  /** On the server's machine. */
  readonly path: string;
  readonly kind: "game" | "sdk" | null;
}

export interface FolderListing extends FolderEntry {
  readonly parent: string | null;
  readonly folders: readonly FolderEntry[];
  /** How many more folders it holds than are listed. */
  readonly leftOut: number;
  /** The home folder, the usual ones in it, and the drives. */
  readonly places: readonly FolderEntry[];
}

/** An SDK that was only found is not run until it has been named. */
export interface SdkChoice {
  readonly named: string | null;
  readonly found: string | null;
}

export type EngineJob = "run" | "lint";

export interface EngineProblem {
  readonly code: "renpy-lint" | "renpy-error";
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Empty for a problem that the engine gives no place in the game. */
  readonly file: string;
  readonly line?: number;
}

/** Where the engine handed a route's game to the player. */
export interface EngineArrival {
  readonly file: string;
  readonly line: number;
  /** Why that is short of the route's end, if it is. */
  readonly obstacle: string | null;
  /** The engine's own values there, and which of them the preview had otherwise. */
  readonly variables: Readonly<Record<string, string>>;
  readonly differing: readonly string[];
}

export interface EngineStatus {
  readonly running: boolean;
  readonly arrival: EngineArrival | null;
  readonly problems: readonly EngineProblem[];
  /** Why it ended badly, if no problem says. */
  readonly failure: string | null;
}

const MOST_DIFFERING = 5;

export function describeArrival({
  file,
  line,
  obstacle,
  variables,
  differing,
}: EngineArrival): string {
  if (obstacle) return `Ren'Py stopped short, at ${file}:${line}: ${obstacle}.`;
  const arrived = `Ren'Py played the route, and is at ${file}:${line}.`;
  if (differing.length === 0) return arrived;
  const values = differing.slice(0, MOST_DIFFERING).map((name) => `${name} = ${variables[name]}`);
  return `${arrived} Unlike the preview, it has ${values.join(", ")}.`;
}

/** The body of every response with an error status. */
export interface ErrorBody {
  readonly error: string;
}

/** A project's two Yjs documents. Each has a socket of its own, since rights hold per document. */
export const DOCUMENT_NAMES = ["story", "comments"] as const;
export type DocumentName = (typeof DOCUMENT_NAMES)[number];
const ROLE_TO_WRITE: Readonly<Record<DocumentName, Role>> = {
  story: "editor",
  comments: "commenter",
};

/** Whether the server takes a role's updates to a document. It judges each of a translator's. */
export const mayWrite = (role: Role, name: DocumentName): boolean =>
  roleAllows(role, ROLE_TO_WRITE[name]) || (role === "translator" && name === "story");

/** The first number of a socket message. Those below 100 are y-websocket's. */
export const MESSAGE = {
  sync: 0,
  awareness: 1,
  auth: 2,
  queryAwareness: 3,
  /**
   * A number from the client, which comes back once all that the client sent before it is on disk.
   */
  checkpoint: 100,
  /** Why saving fails, or "" once it works again. Sent only to clients that use checkpoints. */
  trouble: 101,
} as const;

/** y-websocket does not reconnect after a code from 4400 to 4499. */
export const CLOSE = {
  malformed: 4400,
  revoked: 4401,
  beyondRights: 4403,
  gone: 4404,
  tooLarge: 1009,
  restart: 1012,
  busy: 1013,
} as const;
