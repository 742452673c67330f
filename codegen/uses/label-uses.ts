import {
  argumentRole,
  definedLabel,
  engineNames,
  type LabelName,
  type Story,
  stringValue,
  tokenize,
} from "../../graph-model/index.ts";
import type { CodeLine } from "./code-lines.ts";
import { collectUses, literalsOf, type Mention, mention, SAME_WORDS, tagTargetsIn, UNREAD, type Use } from "./use.ts";

const LEADING_CALLS = [...engineNames(({ flow }) => flow === "jump" || flow === "call")].map((name) => `${name}(`);
const COMPUTED = "This works out a label's name while the game runs.";

/** Finds a label. Each mention covers only the part of the name that is its own: `end` of `chapter.end`. */
function mentionsOf(line: CodeLine, name: string): Mention[] {
  const { statement, start } = line;
  const own = name.slice(name.indexOf(".") + 1);
  const isLocal = own !== name;
  const within = (full: string, written: string, from: number, doubt: string | null = null): Mention[] => {
    if (isLocal) return full === name ? [mention(from + written.length - own.length, own.length, "reads", doubt)] : [];
    const [scope = ""] = written.split(".");
    return scope && full.split(".")[0] === name ? [mention(from, scope.length, "reads", doubt)] : [];
  };
  const named = (label: LabelName): Mention[] =>
    within(label.name, line.text.slice(label.range.from - start, label.range.to - start), label.range.from - start);
  const defined = statement && definedLabel(statement);
  const target = statement && "target" in statement ? statement.target : null;
  const found = defined
    ? named(defined).map((one): Mention => ({ ...one, role: defined.name === name ? "defines" : "reads" }))
    : [];
  if (target && "name" in target) found.push(...named(target));
  const computed = target && "expression" in target ? target : null;
  for (const literal of literalsOf(line)) {
    const { body, from, call } = literal;
    for (const link of tagTargetsIn(literal, "label")) found.push(...within(link.text, link.text, link.from));
    if (literal.isProse) continue;
    const isTarget = computed !== null && literal.after === "expression" && stringValue(computed.expression) === body;
    const isArgument = call !== null && argumentRole(call.name, call.slot) === "label";
    const full = computed && body.startsWith(".") ? computed.scope + body : body;
    const isPiece = body.length > 1 && (name.startsWith(body) || name.endsWith(body));
    const buildsName = computed !== null || LEADING_CALLS.some((opening) => line.text.includes(opening));
    if (isTarget || isArgument) found.push(...within(full, body, from));
    else if (full === name) found.push(...within(full, body, from, SAME_WORDS));
    else if (isPiece && buildsName) found.push(mention(from, body.length, "reads", COMPUTED));
  }
  const unread = line.dialect === "other" ? tokenize(line.text).filter(({ text }) => text === own) : [];
  return [...found, ...unread.map((token) => mention(token.start, own.length, "reads", UNREAD))];
}

/** Every use of a label: jumps and calls, actions of screens, `renpy.jump` and its kin, and links in text. */
export function labelUses(story: Story, name: string): Use[] {
  const written = name.slice(name.indexOf(".") + 1).replace(/^_m1_.*?(?=__)/, "");
  return collectUses(story, [written, "expression", ...LEADING_CALLS], (line) => mentionsOf(line, name));
}
