import type { Block, SectionProblem } from "../../graph-model/index.ts";
import { BlockParser } from "./block-parser.ts";
import { lex } from "./lexer.ts";
import { nest } from "./nest.ts";
import type { MonologueMode } from "./prose.ts";
import type { Registration } from "./registrations.ts";

/** All that the text above a section can change about how it reads. */
export interface Carried {
  readonly scope: string | null;
  readonly monologue: MonologueMode;
}

export const FILE_START: Carried = { scope: null, monologue: "double" };

export interface ParseOptions {
  readonly file?: string;
  readonly carried?: Carried;
  readonly registrations?: readonly Registration[];
}

export interface ParsedScript {
  readonly statements: Block;
  readonly problems: readonly SectionProblem[];
  readonly lineCount: number;
  readonly carried: Carried;
  /** A string or bracket ran to the end of the text. */
  readonly open: boolean;
  readonly startsIndented: boolean;
}

const TAB_MESSAGE =
  "Ren'Py refuses a script with tabs. Replace them with spaces before running the game.";

export function parseScript(text: string, options: ParseOptions = {}): ParsedScript {
  const { file = "script.rpy", carried = FILE_START, registrations = [] } = options;
  const { lines, open, tabLine, lineCount } = lex(text);
  const { roots, problems, broken } = nest(lines);
  const parser = new BlockParser(
    { file, text, registrations, broken, problems, monologue: carried.monologue },
    roots,
    carried.scope,
  );
  const statements = parser.parse();
  if (tabLine !== null) problems.push({ code: "tab", line: tabLine, message: TAB_MESSAGE });
  problems.sort((a, b) => a.line - b.line);
  const { scope, monologue } = parser;
  return {
    statements,
    problems,
    lineCount,
    carried: { scope, monologue },
    open,
    startsIndented: Boolean(lines[0]?.indent),
  };
}
