import fc from "fast-check";
import { expect, test } from "vitest";
import { Animation } from "../../engine-runtime/stage/motion/animation.ts";
import { glyphsOf } from "../../engine-runtime/stage/text/glyphs.ts";
import { layOutText } from "../../engine-runtime/stage/text/lines.ts";
import { Typing } from "../../engine-runtime/stage/text/typing.ts";
import { parseAtl, parseLayers, readScripts } from "../../importer/index.ts";
import { runs } from "../importer/support.ts";
import { playing } from "../support/runtime.ts";

test("no line makes the screen, ATL or layered image parser throw", () => {
  const words =
    `text add vbox has use if elif else for in default python $ at transform on contains parallel choice repeat linear knot
    xalign group attribute when auto image expression pass tag 1.0 x "s" (a, b) [] ( ) , : = * not`.split(
      /\s+/,
    );
  const line = fc.tuple(
    fc.integer({ min: 1, max: 3 }),
    fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 6 }),
  );
  let parsed = 0;
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 8 }), (lines) => {
      const body = lines.map(([depth, own]) => "    ".repeat(depth) + own.join(" ")).join("\n");
      for (const section of readScripts([["a.rpy", `screen s:\n${body}\n`]]).sections.values()) {
        for (const screen of section.statements.filter(({ kind }) => kind === "screen")) {
          parsed += screen.parsed.body.length;
          parseAtl(screen.body);
          parseLayers("image", "s", screen.body);
        }
      }
    }),
    runs(3000),
  );
  expect(parsed).toBeGreaterThan(500);
});

test("any text tags are laid out and typed to their end, and no plain letter is lost", async () => {
  const game = await playing(
    'default words = ""\nscreen own():\n    text words substitute False slow True\nlabel start:\n    call screen own\n',
  );
  const names =
    "b i a size color alpha cps k w p nw fast space vspace rt rb font image outlinecolor # nonsense".split(
      " ",
    );
  const values = ["", "=", "=0", "=-9", "=*2", "=+1e9", "=#f00", "=x", "=NaN", "=jump:start"];
  const tag = fc
    .tuple(fc.constantFrom("", "/"), fc.constantFrom(...names), fc.constantFrom(...values))
    .map((parts) => `{${parts.join("")}}`);
  const measure = () => ({ font: "", ascent: 8, height: 10, advance: { own: 10, kerning: 0 } });
  let drawn = 0;
  fc.assert(
    fc.property(
      fc.array(fc.oneof(tag, fc.constantFrom("Z", "Z ", "語", "{{", "}", "\n", "👩‍👩‍👧"))),
      (parts) => {
        const [shape] = game
          .from("start")
          .answer({ run: `words = ${JSON.stringify(parts.join(""))}` })
          .shapes("text");
        // A value that the engine would refuse costs the text, with a note.
        if (!shape) return void expect(game.notices.join()).toContain("cannot be drawn");
        const images = shape.parts.map(() => ({ width: 5, height: 5 }));
        const text = glyphsOf(shape, { fonts: { measure } }, images);
        const { glyphs, width, height } = layOutText(text.glyphs, shape, 35, 10);
        const typing = new Typing(text, 0, true);
        for (let click = 0; click <= 2 * parts.length + 2; click++)
          typing.skipAhead(typing.advance(1e12) && 1e12);
        expect([typing.isDone, Number.isFinite(width + height)]).toEqual([true, true]);
        expect(glyphs.filter(({ glyph }) => glyph.text === "Z").length).toBe(
          parts.filter((one) => one[0] === "Z").length,
        );
        drawn++;
      },
    ),
    runs(150),
  );
  expect(drawn).toBeGreaterThan(75);
});

test("no ATL keeps the stage from its next frame", async () => {
  const simple = fc.constantFrom(
    ...[
      "alpha 0.5",
      "pause 0",
      "pause -1",
      "0.001",
      "linear 1 xpos 9 knot 3",
      "repeat",
      "repeat 0",
      "repeat 3",
    ],
    ...[
      "time 0",
      "time 2",
      "event a",
      "event b",
      '"#fff" with dissolve',
      "ease 0.2 clockwise circles 2",
      "pass",
    ],
    ...['pause "x"', "linear None zoom 2", "pause 1e-12", 'repeat "x"', "time None"],
  );
  const heads = fc.constantFrom(
    "block",
    "parallel",
    "choice",
    "choice 0",
    "on a",
    "on show, b",
    "contains",
  );
  const { block } = fc.letrec((tie) => ({
    line: fc.oneof(
      { maxDepth: 3 },
      simple,
      simple,
      fc
        .tuple(heads, tie("block"))
        .map(([head, body]) => `${head}:\n${body.replace(/^/gm, "    ")}`),
    ),
    block: fc.array(tie("line"), { minLength: 1, maxLength: 4 }).map((lines) => lines.join("\n")),
  }));
  const { seed, numRuns } = runs(1);
  for (let round = 0; round < numRuns; round++) {
    const shows = fc
      .sample(block, { seed: seed + round, numRuns: 300 })
      .map((atl, at) => `    show black as t${at}:\n${atl.replace(/^/gm, "        ")}\n`);
    const transforms = (await playing(`label start:\n${shows.join("")}    "."\n`))
      .shapes("transform")
      .filter(({ tag }) => tag?.startsWith("t"));
    expect(transforms.length).toBe(300);
    for (const { steps, base } of transforms) {
      const animation = new Animation(steps, base, ["show"], 0);
      for (const now of [0, 0.1, 3, 5000])
        expect(animation.advance(now, now === 3 ? "a" : null)).not.toBeNaN();
    }
  }
});
