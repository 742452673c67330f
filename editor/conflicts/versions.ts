import { diffWordsWithSpace } from "diff";
import { textRules, toWriterText } from "../../codegen/index.ts";
import { type FlowGraph, type Story, stringValue, symbolsOf } from "../../graph-model/index.ts";
import { parseScript } from "../../importer/index.ts";
import { type Conflict, type Settlement, settlementsFor } from "../../merge/index.ts";

/** One side of a conflict, as a writer reads it. */
export interface Version {
  /** Whose it is. */
  readonly owner: string;
  readonly state: string | null;
  readonly parts: readonly { readonly text: string; readonly differs: boolean }[];
  readonly isCode: boolean;
  /** The settlement that makes this the only version, if there is one. */
  readonly chosenBy: Settlement | null;
}

interface Side {
  readonly owner: string;
  readonly state: string | null;
  readonly script: string;
  readonly chosenBy: Settlement;
}

const MOST_DIFFERING_WORDS = 500;

function sidesOf(conflict: Conflict): Side[] {
  if (conflict.kind === "git") {
    const { ours, theirs } = conflict;
    const owner = (name: string): string =>
      name === "HEAD" ? "Checked out (HEAD)" : name || "The other side";
    return [
      { owner: owner(ours.name), state: null, script: ours.script, chosenBy: "dismiss" },
      { owner: owner(theirs.name), state: null, script: theirs.script, chosenBy: "swap" },
    ];
  }
  const { kind, kept, counterpart, people } = conflict;
  const whose = (name: string | undefined, unknown: string): string =>
    name ? `${name}’s version` : unknown;
  const [standing, other] =
    kind === "disk"
      ? ["The file’s version", "Forkline’s version"]
      : [
          whose(people.other, "This version"),
          whose(people.writer, counterpart ? "The other version" : "These lines"),
        ];
  const sides: Side[] = kept
    ? [{ owner: other, state: "set aside", script: kept, chosenBy: "swap" }]
    : [];
  return counterpart && kept
    ? [
        {
          owner: standing,
          state: "in the script",
          script: counterpart.script,
          chosenBy: "dismiss",
        },
        ...sides,
      ]
    : sides;
}

function withoutMargin(script: string): string {
  const margin = Math.min(...(script.match(/^ *(?=\S)/gm) ?? [""]).map(({ length }) => length));
  return script.replace(/^ +/gm, (indent) => indent.slice(margin)).replace(/^\n+|\s+$/g, "");
}

/**
 * Lines of dialogue as `Name: words`, and what else each has. Null if the script is anything more.
 */
function asDialogue(story: Story, script: string): { text: string; clauses: string } | null {
  const choice = /^(".*"):$/.exec(script)?.[1] ?? /^new (".*")$/.exec(script)?.[1];
  const source = choice ?? script;
  const { statements, problems } = parseScript(source);
  const says = statements.filter((statement) => statement.kind === "say");
  if (problems.length > 0 || says.length < statements.length || /^\s*#/m.test(source)) return null;
  const lines = says.flatMap(({ who, parts }) => {
    const name =
      who && (symbolsOf(story).characters.get(who)?.shownName ?? stringValue(who) ?? who);
    return parts.map(
      ({ value }) => `${name ? `${name}: ` : ""}${toWriterText(value, textRules(story))}`,
    );
  });
  const clauses = says.flatMap(({ attributes, temporaryAttributes, parts, span }) => {
    const last = parts.at(-1);
    const after = last ? source.slice(last.range.to + last.quote.length, span.lineEnd) : "";
    return [...attributes, ...temporaryAttributes, after.replace(/\bid\s+\S+/, "").trim()].filter(
      Boolean,
    );
  });
  return { text: lines.join("\n"), clauses: clauses.join(" ") };
}

/** The versions of a conflict, with the words in which they differ marked. */
export function versionsOf(story: Story, flow: FlowGraph, conflict: Conflict): Version[] {
  const sides = sidesOf(conflict);
  const scripts = sides.map(({ script }) => withoutMargin(script));
  const spoken = scripts.map((script) => asDialogue(story, script));
  // Dialogue is shown as words only if that hides no difference.
  const isCode =
    spoken.some((one) => one === null || one.clauses !== spoken[0]?.clauses) ||
    (spoken.length > 1 && spoken[0]?.text === spoken[1]?.text);
  const texts = scripts.map((script, at) => (isCode ? script : (spoken[at]?.text ?? "")));
  const [first = "", second = first] = texts;
  const diff = diffWordsWithSpace(first, second, { maxEditLength: MOST_DIFFERING_WORDS });
  const canChoose = settlementsFor(flow, conflict).includes("swap");
  return sides.map(({ owner, state, chosenBy }, at) => ({
    owner,
    state,
    isCode,
    chosenBy: canChoose ? chosenBy : null,
    parts: diff
      ?.filter(({ added, removed }) => !(at === 0 ? added : removed))
      .map(({ value, added, removed }) => ({ text: value, differs: added || removed })) ?? [
      { text: texts[at] ?? "", differs: true },
    ],
  }));
}
