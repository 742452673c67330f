import {
  findCalls,
  type ParsedSection,
  type Place,
  placeOf,
  plainEngineName,
  SOURCE_MARKS,
  type Story,
  tagsIn,
  tagTarget,
  tokenize,
} from "../../graph-model/index.ts";
import { countNewlines } from "../../importer/index.ts";
import { type CodeLine, codeLines } from "./code-lines.ts";

/** A place in a line that names something. Offsets count from the start of the line's code. */
export interface Mention {
  readonly from: number;
  readonly to: number;
  readonly role: "defines" | "sets" | "reads";
  /** Why it may mean something else, or null if it is sure. */
  readonly doubt: string | null;
}

/** A mention in the story. Its offsets count from the start of its section. */
export interface Use extends Mention, Place {
  readonly section: ParsedSection;
  /** The line of the file that it is on, without indentation. */
  readonly text: string;
}

export const SAME_WORDS = "This text spells the name, but may mean something else.";
export const UNREAD = "Forkline cannot tell what this statement does with the name.";

export const mention = (
  from: number,
  length: number,
  role: Mention["role"] = "reads",
  doubt: string | null = null,
): Mention => ({
  from,
  to: from + length,
  role,
  doubt,
});

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Runs a finder on each line that holds one of the `clues`. */
export function collectUses(
  story: Story,
  clues: readonly string[],
  find: (line: CodeLine, section: ParsedSection) => readonly Mention[],
): Use[] {
  const holdsClue = ({ text }: { text: string }): boolean => clues.some((clue) => text.includes(clue));
  return [...story.sections.values()].filter(holdsClue).flatMap((section) =>
    codeLines(section)
      .filter(holdsClue)
      .flatMap((line) =>
        find(line, section)
          .toSorted((a, b) => a.from - b.from)
          .map(({ from, to, role, doubt }): Use => {
            const below = countNewlines(line.text, 0, from);
            return {
              ...placeOf(story, section, line.line + below),
              section,
              from: line.start + from,
              to: line.start + to,
              role,
              doubt,
              text: line.text.split("\n")[below]?.trim() ?? "",
            };
          }),
      ),
  );
}

export interface Literal {
  /** What stands between the quotes, and where that starts. */
  readonly body: string;
  readonly from: number;
  readonly prefix: string;
  /** Whether it is dialogue or a choice, as against a string in code. */
  readonly isProse: boolean;
  /** The call that it is a whole argument of. `Function(f, x)` counts as `f(x)`. */
  readonly call: { readonly name: string; readonly slot: string | number; readonly first: string } | null;
  /** The token before it, such as the property that it is the value of. */
  readonly after: string;
}

function callsByArgument(code: string): Map<number, NonNullable<Literal["call"]> & { length: number }> {
  const found: ReturnType<typeof callsByArgument> = new Map();
  for (const call of findCalls(code)) {
    const [callee, ...rest] = call.arguments;
    const [name, given] = call.name === "Function" && callee ? [callee.value, rest] : [call.name, call.arguments];
    for (const [position, { keyword, start, value }] of given.entries())
      found.set(start, {
        name: plainEngineName(name),
        slot: keyword ?? position,
        first: given[0]?.value ?? "",
        length: value.length,
      });
  }
  return found;
}

export function literalsOf({ text, start, prose, statement }: CodeLine): Literal[] {
  const spoken = prose.map(({ range }) => ({ from: range.from - start, to: range.to - start }));
  const literals = spoken.map(({ from, to }): Literal => {
    return { body: text.slice(from, to), from, prefix: "", isProse: true, call: null, after: "" };
  });
  const calls = callsByArgument(text);
  const tokens = tokenize(text);
  for (const [at, token] of tokens.entries()) {
    const [, prefix = "", quote = "", body] = /^(\w*)("""|'''|"|')(.*)\2$/s.exec(token.text) ?? [];
    const end = token.start + token.text.length;
    if (body === undefined || spoken.some(({ from, to }) => from <= end && token.start <= to)) continue;
    const call = calls.get(token.start);
    literals.push({
      body,
      from: token.start + prefix.length + quote.length,
      prefix,
      isProse: !statement && /^(old|new)\s/.test(text),
      call: call?.length === token.text.length ? call : null,
      after: tokens[at - 1]?.text ?? "",
    });
  }
  return literals;
}

/** Where the first group of a global pattern matches in a string. */
export function matchesIn({ body, from }: Literal, pattern: string): { from: number; text: string }[] {
  return [...body.matchAll(new RegExp(pattern, "dgu"))].flatMap((match) => {
    const [start] = match.indices?.[1] ?? [];
    return start === undefined ? [] : [{ from: from + start, text: match[1] ?? "" }];
  });
}

/** What the text tags in a string name, of some kinds. */
export function tagTargetsIn({ body, from }: Literal, ...roles: string[]): { from: number; text: string }[] {
  return tagsIn(body, SOURCE_MARKS)
    .map(tagTarget)
    .flatMap((target) =>
      target && roles.includes(target.role) ? [{ from: from + target.from, text: target.name }] : [],
    );
}
