import { Music, Square, Upload } from "lucide-react";
import {
  type Draft,
  imageNameOf,
  isBackground,
  isNumber,
  NAMED_POSITIONS,
  pythonString,
  spriteAliases,
} from "../../../codegen/index.ts";
import {
  baseName,
  isAudioPath,
  type Statement,
  symbolsOf,
  UserError,
  walk,
} from "../../../graph-model/index.ts";
import {
  chooseFiles,
  expressionsOf,
  ImageThumbnail,
  imageNames,
  ListenButton,
  libraryOf,
  uploadFiles,
} from "../../assets/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { ErrorBoundary, lazy } from "../../ui/index.ts";
import { type Offer, pickAt } from "./picker.tsx";
import { describeSeconds } from "./seconds.ts";
import { TransitionSketch } from "./transition-sketch.tsx";

/** Where a question is asked. */
export interface PickerContext {
  readonly session: ProjectSession;
  readonly anchor: Element;
}

/** A question whose answers can be tried. `write` makes the edit that an answer would. */
export interface Asking<Answer> extends PickerContext {
  write(draft: Draft, answer: Answer): void;
}

const TransitionTrial = lazy(() => import("./transition-trial.tsx"));

const UPLOAD = Symbol("upload");

const PICTURES = [".png", ".jpg", ".jpeg", ".webp", ".avif", ".svg"];
const SOUNDS = [".ogg", ".opus", ".mp3", ".mp2", ".wav", ".flac"];

async function uploadOne(
  session: ProjectSession,
  endings: readonly string[],
): Promise<string | undefined> {
  const files = await chooseFiles(endings.join(), false);
  // The system's dialog can be told to show all files.
  const wrong = files.find(
    ({ name }) => !endings.some((ending) => name.toLowerCase().endsWith(ending)),
  );
  if (wrong)
    throw new UserError(
      `Ren'Py cannot use ${wrong.name} here. Convert it to one of ${endings.join(" ")}.`,
    );
  return (await uploadFiles(session, files))[0];
}

function used(
  { live }: ProjectSession,
  nameOf: (statement: Statement) => string | null | undefined,
): Set<string> {
  const names = new Set<string>();
  for (const { statements } of live.story.sections.values())
    walk(statements, (statement) => {
      const name = nameOf(statement);
      if (name) names.add(name);
    });
  return names;
}

export async function pickImage(
  { session, anchor }: PickerContext,
  kind: "scene" | "show" | "hide",
): Promise<string | undefined> {
  const { story } = session.live;
  const rank = (name: string): number => Number(isBackground(story, name));
  const all = imageNames(story, libraryOf(session));
  const ordered = all.toSorted((a, b) => (rank(a) - rank(b)) * (kind === "scene" ? -1 : 1));
  const names = new Set(
    kind === "hide"
      ? [...spriteAliases(story), ...ordered.map((name) => name.split(" ")[0] ?? "")]
      : [...ordered, ...(kind === "scene" ? ["black"] : [])],
  );
  const answer = await pickAt<string | typeof UPLOAD>(anchor, {
    title: { scene: "Choose a background", show: "Choose a sprite", hide: "Choose what to hide" }[
      kind
    ],
    offers: [...names].map((name) => ({
      label: name,
      value: name,
      leading: <ImageThumbnail name={name} />,
    })),
    others: () => [
      kind !== "hide" && {
        label: "Upload a picture…",
        leading: <Upload aria-hidden />,
        value: UPLOAD,
      },
    ],
  });
  if (answer !== UPLOAD) return answer;
  const path = await uploadOne(session, PICTURES);
  return path && imageNameOf(path);
}

/** Asks for what follows an image's tag. Each offer shows the picture as it would then be. */
export function pickExpression(
  { session, anchor }: PickerContext,
  tag: string,
  current: readonly string[],
): Promise<readonly string[] | undefined> {
  const expressions = expressionsOf(session.live.story, libraryOf(session), tag, current);
  const offers = expressions.map(({ label, group, attributes }) => ({
    label,
    detail: group ?? "",
    leading: <ImageThumbnail name={[tag, ...attributes].join(" ")} />,
    value: attributes,
  }));
  return pickAt(anchor, {
    title: "Choose an expression",
    offers: [...offers, { label: "As it was", value: [] }],
  });
}

/** Returns the Python for a sound file, or with `canStop` null for silence. */
export async function pickSound(
  { session, anchor }: PickerContext,
  canStop: boolean,
): Promise<string | null | undefined> {
  const files = [...libraryOf(session).files.values()].filter(({ path }) => isAudioPath(path));
  const answer = await pickAt<string | null | typeof UPLOAD>(anchor, {
    title: "Choose a sound",
    offers: files.map((file) => ({
      label: baseName(file.path),
      detail: file.path.slice(0, -baseName(file.path).length),
      leading: <Music aria-hidden />,
      trailing: (
        <span aria-hidden>
          <ListenButton file={file} tabIndex={-1} />
        </span>
      ),
      value: file.path,
    })),
    others: () => [
      canStop && { label: "Stop what is playing", leading: <Square aria-hidden />, value: null },
      { label: "Upload a sound…", leading: <Upload aria-hidden />, value: UPLOAD },
    ],
  });
  const path = answer === UPLOAD ? await uploadOne(session, SOUNDS) : answer;
  return path && pythonString(path);
}

const TRANSITIONS = {
  dissolve: "Blend into it",
  fade: "Through black",
  pixellate: "Through large pixels",
  move: "Sprites glide to their places",
  ease: "Glide, slowly at each end",
  moveinleft: "Enter from the left",
  moveinright: "Enter from the right",
  moveoutleft: "Leave to the left",
  moveoutright: "Leave to the right",
  wipeleft: "Wipe to the left",
  wiperight: "Wipe to the right",
  pushleft: "Push to the left",
  pushright: "Push to the right",
  irisin: "Close in",
  irisout: "Open out",
  zoomin: "Zoom in",
  zoomout: "Zoom out",
  blinds: "Like blinds",
  squares: "In squares",
  vpunch: "Shake up and down",
  hpunch: "Shake sideways",
};

const POSITIONS = {
  ...Object.fromEntries(Object.keys(NAMED_POSITIONS).map((name) => [name, ""])),
  truecenter: "The middle of the screen",
};

function offersOf(known: Record<string, string>, own: Iterable<string>): Offer<string | null>[] {
  const others = [...own]
    .filter((name) => !Object.hasOwn(known, name))
    .map((name) => [name, "This game's own"]);
  return [...Object.entries(known), ...others].map(([label = "", detail]) => ({
    label,
    detail,
    value: label,
  }));
}

export function pickTransition(
  { session, anchor, write }: Asking<string>,
  optional: boolean,
): Promise<string | null | undefined> {
  const own = used(session, (statement) =>
    "transition" in statement ? statement.transition : null,
  );
  return pickAt(anchor, {
    title: "Choose a transition",
    trial: (name) => (
      <ErrorBoundary>
        <TransitionTrial write={write} transition={name ?? "Pause(0.5)"} />
      </ErrorBoundary>
    ),
    offers: [
      ...(optional ? [{ label: "No transition", value: null }] : []),
      ...offersOf(TRANSITIONS, own).map((offer) => ({
        ...offer,
        leading: Object.hasOwn(TRANSITIONS, offer.label) && <TransitionSketch name={offer.label} />,
      })),
    ],
  });
}

export function pickPosition({
  session,
  anchor,
}: PickerContext): Promise<string | null | undefined> {
  const own = symbolsOf(session.live.story).transforms.keys();
  return pickAt(anchor, {
    title: "Choose a position",
    offers: [{ label: "Where it was", value: null }, ...offersOf(POSITIONS, own)],
  });
}

export function pickSeconds(
  { anchor }: PickerContext,
  title: string,
  none: string,
): Promise<string | null | undefined> {
  const usual = ["0.5", "1", "2", "3"];
  const offer = (value: string): Offer<string> => ({ label: describeSeconds(value), value });
  return pickAt<string | null>(anchor, {
    title,
    offers: [...usual.map(offer), { label: none, value: null }],
    others: (typed) => [
      isNumber(typed) && Number(typed) >= 0 && !usual.includes(typed) && offer(typed),
    ],
  });
}
