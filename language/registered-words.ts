import {
  argumentOf,
  findCalls,
  type ParsedSection,
  perSection,
  stringValue,
  walk,
  walkLines,
} from "../graph-model/index.ts";

/** The screen statements and warpers that a game adds to the language before it is parsed. */
export interface RegisteredWords {
  readonly names: readonly string[];
  /** It adds some whose names its text does not spell out. */
  readonly isOpen: boolean;
  /** Its early code imports modules, which could add more. */
  readonly imports: boolean;
}

const REGISTERS = /\bregister_sl_(displayable|statement)$/;
const REACHES_INSIDE =
  /\b(atl_warper|atl\.warpers|atl\.PROPERTIES|slparser|register_sl_\w+)\b|\btransform\.add_\w+\(/;

const registeredIn = perSection(({ text, statements }): RegisteredWords => {
  const found = { names: [] as string[], isOpen: false, imports: false };
  if (!text.includes("early")) return found;
  let isWarper = false;
  const readLine = ({ text: code }: { text: string }): void => {
    const defined = /^def\s+(\w+)/.exec(code)?.[1];
    if (defined && isWarper) found.names.push(defined);
    const decorates = /^@.*\batl_warper$/.test(code);
    isWarper = decorates || (isWarper && code.startsWith("@"));
    found.imports ||= /^(import|from)\s/.test(code);
    if (decorates || !REACHES_INSIDE.test(code)) return;
    const names = findCalls(code)
      .filter(({ name }) => REGISTERS.test(name))
      .map((call) => stringValue(argumentOf(call, 0, "name")?.value ?? ""));
    found.isOpen ||= names.length === 0 || names.includes(null);
    found.names.push(...names.filter((name) => name !== null));
  };
  walk(statements, (statement) => {
    if (statement.kind === "python" && statement.early) walkLines(statement.body, readLine);
  });
  return found;
});

export function registeredWords(sections: readonly ParsedSection[]): RegisteredWords {
  const all = sections.map(registeredIn);
  return {
    names: all.flatMap(({ names }) => names),
    isOpen: all.some(({ isOpen }) => isOpen),
    imports: all.some(({ imports }) => imports),
  };
}
