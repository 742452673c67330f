import { groupBy, type Refusal } from "../graph-model/index.ts";
import type { Snippet } from "./types.ts";

type Line = Pick<Snippet, "code" | "line" | "block">;

interface Around {
  readonly inFunction: boolean;
  readonly inLoop: boolean;
}

const LOOPS = ["for", "while"];
/** What each clause can follow. */
const FOLLOWS: Readonly<Record<string, readonly string[]>> = {
  elif: ["if", "elif"],
  else: ["if", "elif", "except", ...LOOPS],
  except: ["try", "except"],
  finally: ["try", "except", "else"],
};

const wordOf = (line: Line | undefined): string =>
  /^(?:async\s+)?([\p{L}\p{N}_]+|@)/u.exec(line?.code ?? "")?.[1] ?? "";

function faultAt(lines: readonly Line[], at: number, around: Around): string | null {
  const word = wordOf(lines[at]);
  const next = wordOf(lines[at + 1]);
  if (Object.hasOwn(FOLLOWS, word) && !FOLLOWS[word]?.includes(wordOf(lines[at - 1])))
    return `This "${word}" has no "${FOLLOWS[word]?.[0]}" before it at the same indentation.`;
  if (word === "try" && next !== "except" && next !== "finally")
    return 'This "try" needs an "except" or a "finally" after its block.';
  if (word === "@" && !["@", "def", "class"].includes(next))
    return "A decorator needs a function or a class after it.";
  if (["return", "yield", "nonlocal"].includes(word) && !around.inFunction)
    return `In Python, "${word}" belongs inside a function.`;
  if ((word === "break" || word === "continue") && !around.inLoop)
    return `In Python, "${word}" belongs inside a loop of the same block.`;
  return null;
}

function faultsAmong(lines: readonly Line[], around: Around): Refusal[] {
  return lines.flatMap((line, at) => {
    const message = faultAt(lines, at, around);
    const word = wordOf(line);
    const inner =
      word === "def" || word === "class"
        ? { inFunction: word === "def", inLoop: false }
        : { ...around, inLoop: around.inLoop || LOOPS.includes(word) };
    const below = faultsAmong(line.block ?? [], inner);
    return message ? [{ line: line.line, message }, ...below] : below;
  });
}

/** The lines of Python that are sound in themselves, but cannot stand where they do. */
export function placementFaults(snippets: readonly Snippet[]): Refusal[] {
  const lines = snippets.filter(({ form }) => form === "statement");
  const nested = new Set(lines.flatMap(({ block = [] }) => block.map(({ start }) => start)));
  const outermost = lines.filter(({ start }) => !nested.has(start));
  const blocks = groupBy(outermost, (line) => (line.clause === "$" ? line : line.statement));
  return [...blocks.values()].flatMap((block) => {
    const statement = block[0]?.statement;
    // The engine makes a function of a `python hide` block.
    const inFunction = statement?.kind === "python" && statement.hide;
    return faultsAmong(block, { inFunction, inLoop: false });
  });
}
