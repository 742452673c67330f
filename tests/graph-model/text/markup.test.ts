import fc from "fast-check";
import { expect, test } from "vitest";
import { quoteProse } from "../../../codegen/text/quote.ts";
import {
  fieldsIn,
  hasValidFlags,
  readMarkup,
  SOURCE_MARKS,
  tagsIn,
  tagTarget,
  withoutFields,
  withoutTags,
} from "../../../graph-model/index.ts";
import { gameFolder } from "../../support/games.ts";
import { hasEngine, jsonLines, NEEDS_ENGINE, renpyRef } from "../../support/programs.ts";
import { playing } from "../../support/runtime.ts";

const pieces = (text: string, marks?: string) =>
  readMarkup(text, marks).map(({ kind, from, to }) => `${kind} ${text.slice(from, to)}`);

test.each([
  ["[[a] {{b} 5%%", ["escape [[", "escape {{", "escape %%"]],
  ["[[[a]", ["escape [[", "field [a]"]],
  ['[d["]"]] [f(x[1:], "{")]', ['field [d["]"]]', 'field [f(x[1:], "{")]']],
  ["{color=[c]}x{/color}", ["tag {color=[c]}", "tag {/color}"]],
  ["%(gold)5d of 100%", ["format %(gold)5d", "format %"]],
  ["[it's] {b}", ["unclosed [", "tag {b}"]],
  ["[a)] { b", ["unclosed [", "unclosed {"]],
])("%s is read as %j", (text, expected) => {
  expect(pieces(text)).toEqual(expected);
});

test("a string's source has backslash escapes too, also inside a field", () => {
  const source = String.raw`\[a] [d[\"]\"]] \\[b]`;
  expect(pieces(source, SOURCE_MARKS)).toEqual([
    "escape \\[",
    'field [d[\\"]\\"]]',
    "escape \\\\",
    "field [b]",
  ]);
});

test.each([
  ["[ a != b =]", { code: " a != b =", expression: "a != b ", format: null, flags: null }, true],
  ["[a:>5!tq]", { expression: "a", format: ">5", flags: "tq" }, true],
  ["[a!u:>5]", { expression: "a", format: ">5", flags: "u" }, true],
  ["[a:!>5]", { expression: "a", format: "!>5", flags: null }, true],
  ["[a!]", { flags: "" }, false],
  ["[wow!no]", { flags: "no" }, false],
])("the parts of %s", (text, parts, isValid) => {
  const [field] = fieldsIn(text);
  expect(field).toMatchObject(parts);
  expect(hasValidFlags(field)).toBe(isValid);
});

test("a tag can name a label, an image or a file", () => {
  const text = "{a=jump:end}{a=https://x.test}{a=go}{image=a b}{font=f.ttf}{size=3}";
  const targets = tagsIn(text).flatMap((tag) => tagTarget(tag) ?? []);
  expect(targets.map(({ role, name }) => `${role} ${name}`)).toEqual([
    "label end",
    "label go",
    "image a b",
    "file f.ttf",
  ]);
  for (const { name, from } of targets) expect(text.startsWith(name, from)).toBe(true);
});

test("plain text loses its tags or its fields, and nothing else", () => {
  expect(withoutTags("{b}[[a]{/b} {{i} [name] 5%% {")).toBe("[a] {i} [name] 5% {");
  expect(withoutFields("[[a] [bag[0]] b")).toBe("[[a]  b");
});

test("any text is read into pieces that are in order and inside it", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."[]{}%()\\\"'!:=/a "), maxLength: 16 });
  const property = fc.property(texts, (text) => {
    let done = 0;
    for (const { from, to } of readMarkup(text, SOURCE_MARKS)) {
      expect(done <= from && from < to && to <= text.length).toBe(true);
      done = to;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

const VALUES = {
  name: "Kit",
  hue: "#f00",
  "bag[0]": "tea",
  'keys["]"]': "brass",
  "(1 if name != ':' else 2)": "1",
};
const DEFAULTS = `default name = "Kit"\ndefault hue = "#f00"\ndefault bag = ["tea"]\ndefault keys = {"]": "brass"}\n`;
/** What every release reads alike. Expressions in fields came with 8.2. */
const PIECES = [
  ..."a ]}!:",
  "[[",
  "{{",
  "%%",
  "%(name)s",
  "[name]",
  "[name!u]",
  "[name:>5]",
  "[bag[0]]",
  "{w}",
];
const TAGS = ["{b}x{/b}", "{color=[hue]}x{/color}", "{#note}", "{size=+2}[[{/size}"];
const EXPRESSIONS = ['[keys["]"]]', "[(1 if name != ':' else 2)]", "[name!u:>5]"];

function linesOf(units: string[]): string[] {
  const endings = fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
  return fc.sample(endings, { seed: 1, numRuns: 80 }).map((ending) => `.${ending}`);
}
const scriptOf = (lines: string[]) =>
  `${DEFAULTS}label start:\n${lines.map((line) => `    ${quoteProse(line)}\n`).join("")}`;

/** A line as it is said, worked out from what the reader finds in it. */
function said(line: string): string {
  return readMarkup(line, "%[").reduceRight((text, markup) => {
    let value = line.charAt(markup.from);
    if (markup.kind === "format") value = VALUES[markup.name];
    if (markup.kind === "field")
      value = VALUES[markup.expression].padStart(markup.format === ">5" ? 5 : 0);
    if (markup.kind === "field" && markup.flags === "u") value = value.toUpperCase();
    return text.slice(0, markup.from) + value + text.slice(markup.to);
  }, line);
}

test("the Python layer fills in the same fields, and draws the same tags and words", async () => {
  const lines = linesOf([...PIECES, ...TAGS, ...EXPRESSIONS]);
  const game = await playing(scriptOf(lines));
  for (const line of lines) {
    const text = said(line);
    expect(game.event.what).toBe(text);
    const { parts } = game.shapes("text").find(({ spoken }) => spoken);
    const tags = tagsIn(text, "{").map(({ name, closes, value }) => [
      closes ? `/${name}` : name,
      value ?? "",
    ]);
    expect(parts.filter((part) => part.tag).map(({ tag, value }) => [tag, value])).toEqual(tags);
    const words = parts.filter((part) => typeof part === "string").join("");
    expect(words).toBe(withoutTags(text.replace(/[%[]/g, "$&$&")));
    game.answer(null);
  }
});

test("the Python layer finds the same fields unclosed", async () => {
  const endings = [
    "",
    "[",
    "[name",
    "[bag[0]",
    "[name!u",
    "[name:>5",
    '[keys["]',
    "[it's]",
    "[(name]",
    "]",
  ];
  const lines = ["", "[[", "[name]"].flatMap((start) => endings.map((ending) => start + ending));
  const game = await playing(`${DEFAULTS}init python:
    def is_unclosed(text):
        try:
            renpy.substitute(text)
        except ValueError as error:
            return "never closed" in str(error)
        return False
label start:
    $ found = "".join("01"[is_unclosed(text)] for text in ${JSON.stringify(lines)})
    "[found]"
`);
  const expected = lines.map((line) =>
    Number(readMarkup(line, "[").some(({ kind }) => kind === "unclosed")),
  );
  expect(new Set(expected).size).toBe(2);
  expect(game.event.what).toBe(expected.join(""));
});

test.skipIf(!hasEngine)(`the real engine fills in the same fields (${NEEDS_ENGINE})`, async () => {
  const lines = linesOf([...PIECES, ...TAGS]);
  const { stdout } = await renpyRef("play", gameFolder({ "script.rpy": scriptOf(lines) }));
  expect(jsonLines(stdout).flatMap(({ what }) => what ?? [])).toEqual(lines.map(said));
});
