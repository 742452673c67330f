import {
  type EngineEntry,
  engineEntry,
  isNeededByEngine,
  ownerOfName,
} from "../../../graph-model/index.ts";
import { type Read, sectionIndex, type Write } from "../../../language/index.ts";
import { type Context, type Finding, placeName, type Rule } from "../finding.ts";
import { isCharacter, liveWrites, PLAIN_VALUES, readsByName } from "./known-names.ts";

/** The table leaves out the names that start with `_`, which are mostly there for games to set. */
const MARKS_TRANSLATIONS: EngineEntry = { name: "_", kind: "function" };

function givesNone({ reference }: Write): boolean {
  const { statement, code = "" } = reference?.snippet ?? {};
  const isDeclared = statement?.kind === "define" || statement?.kind === "default";
  return isDeclared ? statement.value === "None" : /=\s*None$/.test(code);
}

/** A loop's variable, or `_` for a value that is to be dropped. */
const isThrowaway = ({ name, reference }: Write): boolean =>
  /^for\b/.test(reference?.snippet.code ?? "") ||
  (name === "_" && reference?.role === "sets" && !/^_\s*=/.test(reference.snippet.code));

/** Games replace the engine's characters, transforms and functions with their own on purpose. */
function doesHarm({ kind }: EngineEntry, write: Write): boolean {
  if (kind === "variable") return false;
  if (isThrowaway(write)) return true;
  if (write.how === "other") return false;
  if (isCharacter(write)) return kind !== "character";
  if (givesNone(write)) return kind !== "transition" && kind !== "character";
  const isText =
    write.value === "text" || write.reference?.snippet.calls[0]?.name === "renpy.input";
  if (isText) return kind !== "character";
  return kind === "namespace" ? write.value !== "unknown" : write.value in PLAIN_VALUES;
}

/** Whether the story uses a name as what the engine made it. A screen may have read it earlier. */
function needsOriginal({ kind }: EngineEntry, { name, asTransform, snippet }: Read): boolean {
  if (snippet.timing !== "story") return false;
  if (kind === "transform" || kind === "transition") return asTransform;
  return kind !== "namespace" && snippet.calls.some((call) => call.name === name);
}

/** What is sure to fail once a name has lost its meaning, if that is known. */
function casualty(context: Context, entry: EngineEntry, write: Write): string | null {
  const { story, flow, sections } = context;
  const { name, kind } = entry;
  if (isNeededByEngine(name, write.how === "default")) return "the engine's own code";
  // A character can be called, to say a line.
  const maySpeak = ({ snippet }: Read): boolean =>
    isCharacter(write) &&
    snippet.calls.some((call) => call.name === name && call.arguments[0]?.node.kind !== "number");
  const use = readsByName(story)
    .get(name)
    ?.find((read) => needsOriginal(entry, read) && !maySpeak(read));
  if (use) return placeName(story, use);
  if (name === "menu")
    return [...flow.nodes.values()].some((node) => node.kind === "menu") ? "every menu" : null;
  const speaks =
    name === "narrator" || sections.some((section) => sectionIndex(section).speakers.has(name));
  return kind === "character" && speaks ? "its next line" : null;
}

/** Nothing needs a transform or a rare built-in, such as `file`, unless the game itself does. */
function mayBeMissed({ story }: Context, { name, kind, reserved }: EngineEntry): boolean {
  if (kind !== "built-in") return kind !== "transform" && kind !== "transition";
  const reads = readsByName(story).get(name) ?? [];
  return reserved || reads.some(({ snippet }) => snippet.calls.some((call) => call.name === name));
}

export const overwrittenEngineNames: Rule = (context) =>
  [...liveWrites(context.story)].flatMap(([name, all]): Finding[] => {
    const entry = name === "_" ? MARKS_TRANSLATIONS : ownerOfName(name) && engineEntry(name);
    const harmful = entry ? all.filter((one) => doesHarm(entry, one)) : [];
    const write = harmful.find(({ declaration }) => declaration) ?? harmful[0];
    if (!entry || !write) return [];
    const failing = casualty(context, entry, write);
    const owner = ownerOfName(name) === "python" ? "Python's" : "Ren'Py's";
    const effect = failing ? `so ${failing} will fail` : "which can break code that needs it";
    const message = `This replaces ${owner} own ${name}, ${effect}. Give it another name.`;
    // The story may set a name only after the last line that needs the original, and another
    // write may put the original back.
    const isLasting = write.declaration !== null && harmful.length === all.length;
    const usual = failing || mayBeMissed(context, entry) ? "warning" : "hint";
    const severity = failing && isLasting ? "error" : usual;
    return [{ code: "engine-name", severity, message, at: write }];
  });
