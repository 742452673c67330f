import { ENGINE_NAMES, type EngineEntry, engineEntry } from "../../../graph-model/index.ts";
import { type Read, sectionIndex, type Write } from "../../../language/index.ts";
import { type Context, type Finding, placeName, type Rule } from "../finding.ts";
import { isCharacter, liveWrites, PLAIN_VALUES, readsByName } from "./known-names.ts";

/** Games replace the engine's characters, transforms and functions with their own on purpose. */
function doesHarm({ kind }: EngineEntry, write: Write): boolean {
  if (kind === "variable" || write.how === "other") return false;
  if (isCharacter(write)) return kind !== "character";
  if (write.value === "text" && kind === "character") return false;
  if (kind === "namespace") return write.value !== "unknown";
  return write.value in PLAIN_VALUES || write.value === "text";
}

/** Whether the script uses a name as what the engine made it. */
function needsOriginal({ kind }: EngineEntry, { name, asTransform, snippet }: Read): boolean {
  if (kind === "transform" || kind === "transition") return asTransform;
  return kind !== "namespace" && snippet.calls.some((call) => call.name === name);
}

/** What is sure to fail once a name has lost its meaning, if that is known. */
function casualty(context: Context, entry: EngineEntry, write: Write): string | null {
  const { story, flow, sections } = context;
  const use = readsByName(story)
    .get(entry.name)
    ?.find((read) => read.snippet.timing === "story" && needsOriginal(entry, read));
  if (use && !isCharacter(write)) return placeName(story, use);
  if (entry.name === "menu")
    return [...flow.nodes.values()].some(({ kind }) => kind === "menu") ? "every menu" : null;
  if (entry.kind === "character")
    return entry.name === "narrator" ||
      sections.some((section) => sectionIndex(section).speakers.has(entry.name))
      ? "its next line"
      : null;
  return entry.kind === "namespace" && entry.usedByEngine ? "the engine's own code" : null;
}

export const overwrittenEngineNames: Rule = (context) =>
  [...liveWrites(context.story)].flatMap(([name, all]): Finding[] => {
    const entry = ENGINE_NAMES.has(name) ? engineEntry(name) : undefined;
    const harmful = entry ? all.filter((one) => doesHarm(entry, one)) : [];
    const write = harmful.find(({ declaration }) => declaration) ?? harmful[0];
    if (!entry || !write) return [];
    const failing = casualty(context, entry, write);
    const owner = entry.kind === "built-in" ? "Python's" : "Ren'Py's";
    const effect = failing ? `so ${failing} will fail` : "which can break code that needs it";
    const message = `This replaces ${owner} own ${name}, ${effect}. Give it another name.`;
    // The story may set a name only after the last line that needs the original.
    const severity = failing && write.declaration ? "error" : "warning";
    return [{ code: "engine-name", severity, message, at: write }];
  });
