import { describe, expect, test } from "vitest";
import { collectFacts, syntaxProblems } from "../../graph-model/index.ts";
import { LIMITS, parseScript, readScripts, splitSections } from "../../importer/index.ts";
import { statementOf } from "./support.ts";

const factsOf = (text: string, path = "script.rpy") => collectFacts(readScripts([[path, text]]));

test.each([
  [
    'e happy -hat @ sad "Hi" nointeract id x (a=1) with fade',
    {
      who: "e",
      attributes: ["happy", "-hat"],
      temporaryAttributes: ["sad"],
      interact: false,
      id: "x",
      transition: "fade",
    },
  ],
  ['"Eve" "Hi"', { kind: "say", who: '"Eve"' }],
  ['cast[0].lead "Hi"', { kind: "say", who: "cast[0].lead" }],
  ['Ёжик "Привет"', { kind: "say", who: "Ёжик" }],
  [
    "label a(x, *rest, y=(1, 2)) hide:",
    { hide: true, parameters: [{ name: "x" }, { marker: "*" }, { fallback: "(1, 2)" }] },
  ],
  [
    'call expression "a" + b pass (1) from back',
    { target: { expression: '"a" + b' }, from: { name: "back" } },
  ],
  [
    'menu m(screen="x"):\n  set seen\n  "Why?"\n  "Go"(1) if a[1:]:\n    pass',
    { set: "seen", choices: [{ block: null }, { condition: "a[1:]" }] },
  ],
  [
    "show e 1 at left, f(2) as x behind a, b onlayer top zorder 3 with d",
    {
      image: {
        name: ["e", "1"],
        at: ["left", "f(2)"],
        alias: "x",
        behind: ["a", "b"],
        layer: "top",
        zorder: "3",
      },
    },
  ],
  ["scene onlayer top", { kind: "scene", image: null, layer: "top" }],
  ["camera at f:\n    zoom 2", { kind: "camera", atl: [{ text: "zoom 2" }] }],
  [
    'play music ["a", "b"] fadein 1.0 noloop',
    {
      file: '["a", "b"]',
      clauses: [
        ["fadein", "1.0"],
        ["noloop", null],
      ],
    },
  ],
  ["call screen s(1) with fade", { kind: "useScreen", action: "call", screen: "s" }],
  [
    'define -2 a.b["c"] += [1]',
    { priority: -2, name: "a.b", index: '"c"', operator: "+=", value: "[1]" },
  ],
  [
    "init -1 python early hide in a.b:\n    x = 1",
    { inline: true, block: [{ early: true, hide: true, store: "a.b" }] },
  ],
  [
    "screen s(a=1):\n    vbox:\n        text a",
    { body: [{ text: "vbox:", children: [{ text: "text a" }] }] },
  ],
  ["layeredimage e:\n    group eyes auto", { kind: "layeredimage", name: ["e"] }],
  ["style a is b:\n    size 2", { kind: "style", clauses: "is b" }],
  ['translate fr strings:\n    old "a"\n    new "b"', { pairs: [{ old: "a", new: "b" }] }],
  ["$ x = (1, # one\n  2)", { kind: "pythonLine" }],
  ["window auto hide", { action: "auto hide" }],
])("%j is read with its clauses", (source, expected) => {
  expect(statementOf(source)).toMatchObject(expected);
});

test.each([
  ['"a  b\n   c"', ["a b c"]],
  ["'it\\'s \\n \\[ \\{ \\% \\u00e9'", ["it's \n [[ {{ %% é"]],
  ["`# no comment`", ["# no comment"]],
  ['r"a\\n"', ["a\\n"]],
  ['"""\n  One\n  line.\n\n  Two.\n  """', ["One line.", "Two."]],
])("the string %j means what it does to the engine", (source, values) => {
  expect(statementOf(source).parts.map(({ value }) => value)).toEqual(values);
});

test("labels may be local, nested, unindented or private to their file", () => {
  const { labels, jumps } = factsOf(
    "label a:\n label .b:\n  jump .b\nlabel c:\njump a.b\nlabel __d:\n   pass\n",
  );
  expect(labels.map(({ name }) => name)).toEqual(["a", "a.b", "c", "_m1_script__d"]);
  expect(jumps.map(({ target }) => target)).toEqual(["a.b", "a.b"]);
});

test("a _ren.py file is read line for line", () => {
  const { labels } = factsOf(
    'import os\n"""renpy\nlabel a:\n    python:\n"""\nx = 1\n',
    "tools_ren.py",
  );
  expect(labels).toEqual([{ file: "tools_ren.py", line: 3, name: "a" }]);
});

test("a creator-defined statement's block is script only if its registration says so", () => {
  const script = (block: string) =>
    `label a:\n    timed 3:\n        jump b\npython early:\n    renpy.register_statement("timed", block=${block})\n`;
  expect(factsOf(script('"script"')).jumps).toHaveLength(1);
  expect(factsOf(script("True")).jumps).toHaveLength(0);
  expect(syntaxProblems(readScripts([["a.rpy", script("True")]]))).toEqual([]);
});

describe("a syntax error costs only its own statement", () => {
  test.each([
    ['e "Unclosed', /never closed/],
    ["$ x = (1", /never closed/],
    ["jump", /label's name/],
    ["shwo e", /not a statement/],
    ['e "a" b"c"', /end of the line/],
    ["else:", /no "if"/],
    ["show e at", /position or transform/],
  ])("%s", (line, cause) => {
    const story = readScripts([
      ["a.rpy", `label a:\n    "One."\n    ${line}\n    "Two."\nlabel b:\n    "Three."\n`],
    ]);
    expect(syntaxProblems(story)).toMatchObject([
      { file: "a.rpy", line: 3, message: expect.stringMatching(cause) },
    ]);
    expect(collectFacts(story).dialogue.map(({ what }) => what)).toEqual([
      "One.",
      "Two.",
      "Three.",
    ]);
  });
});

test("blocks nested past the limit are reported once", () => {
  const nested = (depth: number) =>
    `${Array.from({ length: depth }, (_, at) => `${" ".repeat(at)}if x:\n`).join("")}${" ".repeat(depth)}pass\n`;
  expect(parseScript(nested(LIMITS.nesting)).problems).toEqual([]);
  expect(parseScript(nested(3000)).problems.map(({ code }) => code)).toEqual(["nesting"]);
});

test("a file is cut at labels, with their comments, and a translation file where its label changes", () => {
  const story = [
    "define a = 1\n\n",
    "# First\nlabel a:\n    pass\n\n",
    "screen s:\n    pass\n",
    "label b:\n",
  ];
  expect(splitSections("a.rpy", story.join(""))).toEqual(story);
  const block = (id: string) => `# game/a.rpy:1\ntranslate fr ${id}:\n    ""\n\n`;
  const french = [
    block("a_12345678") + block("a_12345678_1"),
    block("b_12345678"),
    "translate fr strings:\n",
  ];
  expect(splitSections("tl/fr/a.rpy", french.join(""))).toEqual(french);
});

test("an unclosed triple quote hides no label, even if the next string reads like script", () => {
  const script = `label a:\n    e """Half\n\nlabel b:\n    """\n    show me the way\n    """\n`;
  const { sections } = readScripts([["script.rpy", script]]);
  expect([...sections.values()].map(({ problems }) => problems.length)).toEqual([1, 0]);
});
