import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, printBlock } from "../../codegen/index.ts";
import { plainText } from "../../graph-model/index.ts";
import { decodeScript, parseScript } from "../../importer/index.ts";
import { hasEngine, NEEDS_ENGINE, STORIES, THE_QUESTION, TUTORIAL } from "../support/programs.ts";
import { scriptsIn } from "../support/scripts.ts";

/** A statement without its place in the text, and without its choice of quotes. */
const meaning = (statements) =>
  JSON.parse(
    JSON.stringify(statements, (key, value) =>
      key === "span" || key === "range" || key === "quote" || key === "parsed" ? undefined : value,
    ),
  );

function expectRoundTrip(statements, style) {
  const text = printBlock(statements, style);
  const parsed = parseScript(text);
  expect(
    parsed.problems.filter(({ code }) => code === "syntax"),
    text,
  ).toEqual([]);
  expect(meaning(parsed.statements), text).toEqual(meaning(statements));
}

const { constantFrom: oneOf, record, array, option, boolean } = fc;
const maybe = (arbitrary) => option(arbitrary, { freq: 2 });
const name = oneOf("a", "eileen", "x_1", "élise", "花", "jumper", "ifs");
const code = oneOf(
  "x",
  "a.b",
  "f(1, k=':')",
  '"#s"',
  "(a if b else c)",
  "x + 1",
  "[1, 2][0]",
  "0.5",
);
const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: oneOf(..." \"'`\\\n\t#%[{un0:") }),
);
const passed = maybe(
  array(record({ keyword: maybe(name), stars: fc.constant(""), value: code }), { maxLength: 2 }),
);
const names = (least) => array(name, { minLength: least, maxLength: 2 });
const image = record({
  name: names(1),
  expression: fc.constant(null),
  alias: maybe(name),
  at: array(code, { maxLength: 2 }),
  layer: maybe(name),
  zorder: maybe(code),
  behind: names(0),
});
const like = (base, fields) => record(fields).map((given) => ({ ...base, ...given }));
const partOf = (value) => build.say(null, value).parts[0];

const narration = like(build.say(null, ""), {
  parts: text.map((value) => [partOf(value)]),
  transition: maybe(code),
  id: maybe(name),
});
const speech = like(build.say(null, ""), {
  who: fc.oneof(name, oneOf('"Name"', "a.b")),
  attributes: names(0),
  temporaryAttributes: names(0),
  parts: fc.oneof(
    text.map((value) => [partOf(value)]),
    array(text.filter(Boolean).map(partOf), { minLength: 2, maxLength: 3 }),
  ),
  interact: boolean(),
  arguments: passed,
  transition: maybe(code),
});

const { statement } = fc.letrec((tie) => {
  const block = array(tie("statement"), { minLength: 1, maxLength: 3 });
  const choice = fc
    .tuple(text, block, maybe(code), passed)
    .map(([value, inner, condition, list]) => ({
      ...build.choice(value, inner, condition),
      arguments: list,
    }));
  const branches = fc.tuple(
    array(fc.tuple(code, block), { minLength: 1, maxLength: 2 }),
    maybe(block),
  );
  return {
    statement: fc.oneof(
      { depthSize: "small", maxDepth: 3 },
      speech,
      narration,
      name.map(build.jump),
      like(build.jump("a"), { target: record({ expression: code, scope: fc.constant("top") }) }),
      like(build.call("a"), { arguments: passed, from: maybe(name.map(build.labelName)) }),
      like(build.return(), { value: maybe(code) }),
      ...["scene", "show", "hide"].map((kind) =>
        like(build[kind]("a"), { image, transition: maybe(code) }),
      ),
      code.map(build.with),
      maybe(code).map(build.pause),
      fc.tuple(text, boolean()).map(([path, fades]) => ({
        ...build.play("music", path),
        clauses: fades
          ? [
              ["fadein", "1.0"],
              ["loop", null],
            ]
          : [],
      })),
      code.map(build.python),
      fc
        .tuple(oneOf("define", "default", "image"), name, code)
        .map(([kind, ...rest]) => build[kind](...rest)),
      like(build.menu([]), {
        choices: array(choice, { minLength: 1, maxLength: 3 }),
        set: maybe(name),
        arguments: passed,
      }),
      branches.map(([tests, otherwise]) =>
        build.if(
          [...tests, ...(otherwise ? [[null, otherwise]] : [])].map((branch) =>
            build.branch(...branch),
          ),
        ),
      ),
    ),
  };
});

const style = record({ unit: oneOf(" ", "  ", "    "), quote: oneOf('"', "'", "`") });

test("printing any statement and parsing it gives it back", () => {
  fc.assert(
    fc.property(statement, style, (one, chosen) =>
      expectRoundTrip([build.label("top", [one])], chosen),
    ),
    { seed: 1, numRuns: 1500 },
  );
});

function expectGameRoundTrips(folder) {
  for (const [path, bytes] of Object.entries(
    scriptsIn(folder, (path) => /^(?!tl\/(?!french)).*\.rpym?$/.test(path)),
  )) {
    const { statements, problems } = parseScript(plainText(decodeScript(bytes).runs));
    // Read alone, a file does not know the statements that others register.
    const broken = problems.filter(({ code }) => code === "syntax").map(({ line }) => line);
    const nextLine = (at) => statements[at + 1]?.span.line ?? Number.POSITIVE_INFINITY;
    const sound = statements.filter(
      ({ span }, at) => !broken.some((line) => span.line <= line && line < nextLine(at)),
    );
    expect(meaning(parseScript(printBlock(sound)).statements), path).toEqual(meaning(sound));
  }
}

test.each(["flow", "text", "python", "screens", "routes"])(
  "every statement of the %s story prints and parses back",
  (story) => expectGameRoundTrips(join(STORIES, story, "game")),
);

test.skipIf(!hasEngine)(
  `so does every statement of The Question and the Tutorial (${NEEDS_ENGINE})`,
  () => {
    for (const game of [THE_QUESTION, TUTORIAL]) expectGameRoundTrips(join(game, "game"));
  },
);
