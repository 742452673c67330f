import { groupBy } from "../../graph-model/index.ts";
import { wordsOf } from "../../importer/index.ts";
import { type People, printConflict } from "../conflicts/conflicts.ts";
import { type Key, livingBetween, NO_KEY, printKey } from "../edit-log/characters.ts";
import { type EditLog, keysOf, sentTo } from "../edit-log/edit-log.ts";
import { isCode, type Line } from "../lines.ts";
import { LineHistories } from "../wording/line-histories.ts";
import { proseOf } from "../wording/merge-versions.ts";
import { type Cut, cutLines, offsetsOf } from "./concurrent-text.ts";
import { withoutRenames } from "./names.ts";
import type { Repair, RepairTarget } from "./repair.ts";
import { lineOf, replaceLines, type TextPosition } from "./stored-text.ts";

/** What one person made of a line. */
interface Version extends TextPosition {
  readonly line: Line;
}

const DEFINES = /^(label|menu|define|default)\s/;

/** Takes one version away, and writes some lines in place of the other. */
export function keepOne(kept: Version, lost: Version, lines: string | null): void {
  const edits = [
    { version: lost, lines: "" },
    ...(lines === null ? [] : [{ version: kept, lines }]),
  ];
  for (const { version, lines } of edits.sort((a, b) => b.version.index - a.version.index))
    replaceLines(version.text, version.line, lines);
}

export function markCompeting(kept: Version, lost: Version, people: People): void {
  const { from, indent } = kept.line;
  keepOne(kept, lost, null);
  const shift =
    lost.text === kept.text && lost.index < kept.index ? lost.line.to - lost.line.from : 0;
  kept.text.insert(from - shift, printConflict("rival", indent, lost.line.code, people), {});
}

/** A version, with the cut that it came from and the line as that cut found it. */
interface CompetingLine extends Version {
  readonly cut: Cut;
  readonly base: Line;
}

/**
 * Whether the server merged words into a version that the other line lacks. A merge erases words
 * from every copy of a line, but writes their replacements into only one.
 */
function hasMergedWords(editLog: EditLog, { text, line }: Version, other: Line): boolean {
  const histories = LineHistories.of(editLog);
  const keys = livingBetween(text, line.head, line.to).map(({ key }) => key);
  const merged = histories.holding(keys).filter((step) => step.kind === "merge");
  const written = new Set(merged.flatMap(({ result }) => wordsOf(proseOf(result))));
  const kept = new Set(wordsOf(other.code));
  return wordsOf(proseOf(line.code)).some((word) => written.has(word) && !kept.has(word));
}

function decide(
  { editLog, section }: RepairTarget,
  competing: CompetingLine[],
): (() => void) | undefined {
  const isMoved = ({ line, base }: CompetingLine): boolean => line.code === base.code;
  // The line stays among the lines that were moved or rewritten with it.
  const [kept, lost] = competing.sort(
    (a, b) =>
      Number(isMoved(b)) - Number(isMoved(a)) ||
      b.cut.text.length - a.cut.text.length ||
      a.cut.by - b.cut.by,
  );
  if (!kept || !lost) return undefined;
  // Lines that went to two different places stay in both, since the story may need them in each.
  if (
    isMoved(lost) &&
    (kept.text !== lost.text || cutLines(kept.cut).length !== cutLines(lost.cut).length)
  )
    return undefined;

  const meaning = ({ code }: Line): string =>
    DEFINES.test(code) ? code : withoutRenames(editLog, code);
  const erased = new Set(editLog.steps(section, "erase").flatMap(keysOf));
  const addsNothing = (one: CompetingLine, to: CompetingLine): boolean => {
    const wasSeen = (key: Key): boolean => offsetsOf(to.cut).has(key) || erased.has(key);
    if (hasMergedWords(editLog, one, to.line)) return false;
    if ([to.line, to.base].some((line) => meaning(line) === meaning(one.line))) return true;
    return (
      meaning(one.line) === meaning(one.base) &&
      keysOf(one.cut).slice(one.base.head, one.base.to).every(wasSeen)
    );
  };
  if (addsNothing(kept, lost) && meaning(kept.line) !== meaning(lost.line))
    return () => keepOne(kept, lost, `${kept.line.indent}${lost.line.code}\n`);
  return addsNothing(lost, kept)
    ? () => keepOne(kept, lost, null)
    : () => markCompeting(kept, lost, { writer: lost.cut.author, other: kept.cut.author });
}

/**
 * Of two people's versions of one line, one stands. If both changed it, the other stays above it as
 * a conflict.
 */
export const chooseVersion: Repair = (target) => {
  const { editLog, section } = target;
  const cuts = editLog.steps(section, "cut");
  if (new Set(cuts.map(({ by }) => by)).size < 2) return undefined;
  const heads = cuts.flatMap((cut) =>
    cutLines(cut)
      .filter(isCode)
      .map((base) => ({ cut, base, key: keysOf(cut)[base.head] ?? NO_KEY })),
  );
  const weighed = new Set(editLog.steps(section, "weighed").flatMap(({ lines }) => lines));
  const lines: string[] = [];
  for (const [key, sharing] of groupBy(heads, (head) => head.key)) {
    const restores = editLog
      .steps(section, "restore")
      .filter((step) => sentTo(step, "links", key) !== undefined);
    const signature = `${printKey(key)} ${sharing.length + restores.length}`;
    if (new Set(sharing.map(({ cut }) => cut.by)).size < 2 || weighed.has(signature)) continue;
    lines.push(signature);
    const competing = new Map<string, CompetingLine>();
    for (const { cut, base } of sharing) {
      const undone = restores.filter(({ by }) => by === cut.by);
      for (const link of [cut, ...undone].flatMap((step) => sentTo(step, "links", key) ?? [])) {
        for (const position of editLog.follow(link, "links")) {
          const line = lineOf(position);
          if (line?.head === position.index)
            competing.set(`${position.section} ${position.index}`, {
              ...position,
              line,
              cut,
              base,
            });
        }
      }
    }
    const repair = decide(target, [...competing.values()]);
    if (repair) return repair;
  }
  // From here on, versions that were both left standing are separate lines, which anyone may
  // change.
  return lines.length > 0 ? () => editLog.write([{ kind: "weighed", section, lines }]) : undefined;
};
