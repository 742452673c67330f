import fc from "fast-check";
import { parseScript } from "../../importer/index.ts";

export const statementOf = (source: string) => {
  const { statements, problems } = parseScript(`${source}\n`);
  if (problems.length > 0) throw new Error(`${source}: ${problems[0].message}`);
  return statements[0];
};

const LINES = [
  ...[
    "label a:",
    "label .b(x=1):",
    "label _c hide:",
    "menu:",
    "menu m:",
    '"Go" if x:',
    "if x:",
    "elif y:",
    "else:",
  ],
  ...[
    'e "Hi."',
    '"Hi." id a_1',
    'e happy @ sad "Hi" (1) with fade',
    '"""',
    "jump a",
    "jump .b",
    "call a(1) from d",
  ],
  ...[
    "return",
    "pass",
    "while x:",
    "$ x = (1,",
    "2)",
    "python:",
    "init 5 python:",
    "init:",
    "define x = [",
    "]",
  ],
  ...[
    "screen s():",
    "textbutton 'a' action Jump('a')",
    "show e at left:",
    "scene",
    "play music 'a'",
    "# note",
    "",
  ],
  ...[
    "translate fr a_12345678:",
    "translate fr b_12345678:",
    "translate fr strings:",
    'old "a"',
    'new "b"',
  ],
  ...[
    "rpy monologue single",
    "python early:",
    'renpy.register_statement("own", block="script")',
    "own x:",
    "voice 'a'",
  ],
];
const SCRAPS = [
  ..."\"'`\\#:()[]{}$.,=@ \t\n\n",
  "é",
  "語",
  "😀",
  "\u3000",
  "\u00a0",
  "\ufeff",
  "\f",
  "\0",
  "f'{",
  "r",
];

const line = fc
  .tuple(fc.constantFrom("", "", "    ", "    ", "        ", "  ", "\t"), fc.constantFrom(...LINES))
  .map(([indent, code]) => `${indent}${code}\n`);

/** Mostly script, with the scraps that break it. */
export const scriptLike = (maxLength: number) =>
  fc
    .array(fc.oneof({ weight: 5, arbitrary: line }, fc.constantFrom(...SCRAPS)), {
      maxLength,
      size: "max",
    })
    .map((parts) => parts.join(""));

/** Set FUZZ to multiply the number of runs. */
export const runs = (count: number) => ({
  seed: 2,
  numRuns: count * Number(process.env.FUZZ ?? 1),
});
