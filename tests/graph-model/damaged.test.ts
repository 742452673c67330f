import fc from "fast-check";
import { expect, test } from "vitest";
import {
  expressionsIn,
  findCalls,
  MOST_UNCLOSED_MARKS,
  parseExpression,
  parsePython,
  readMarkup,
  SOURCE_MARKS,
  walkExpressions,
  withOneWordFields,
  withoutAsides,
  withoutFields,
  withoutTags,
} from "../../graph-model/index.ts";
import { problemsOf } from "../analysis/checks/support.ts";
import { runs } from "../importer/support.ts";
import { liveGame, scriptText } from "../support/games.ts";

const SCRAPS = [..."\"'\\#:()[]{}.,=@%*`!\0\n", '"""', "f'", "__proto__", "😀", "\ud800", ""];

/** Sound text with pieces dropped, mistyped, or repeated up to far past any limit on nesting. */
const damaged = (sound: readonly string[]) =>
  fc
    .tuple(
      fc.constantFrom(...sound),
      fc.array(
        fc.noBias(
          fc.record({
            at: fc.nat(200),
            length: fc.nat(4),
            times: fc.constantFrom(0, 0, 1, 1, 2, 3, 40, 1200),
            scrap: fc.constantFrom(...SCRAPS, ...SCRAPS.map(() => "")),
          }),
        ),
        { minLength: 1, maxLength: 3 },
      ),
    )
    .map(([text, slips]) => {
      const pieces = text.match(/\w+\s*|./gsu);
      for (const { at, length, times, scrap } of slips) {
        const from = at % (pieces.length + 1);
        const taken = pieces
          .slice(from, from + length)
          .join("")
          .slice(0, 30);
        pieces.splice(from, length, (taken + scrap).repeat(times));
      }
      return pieces.join("");
    });

const PYTHON = [
  'renpy.jump("end" if trust >= 2 and not seen["cave"] else other)',
  "total += sum(x ** 2 for x in bag[1:-1:2] if x is not None)",
  "def greet(name, *rest, mood: str = 'calm', **more) -> None: return f'{name!r:>{width}} {rest[0]}'",
  "with open(path) as file, lock: print >>file, ur'old', 10L, `file`",
  "from store.items import (lamp as light, rope); found = {k: [v, *v] for k, v in pairs}",
  "case Point(x=0, y=(1 | 2) as y) if (n := y + 1) > 2: yield from (lambda a, b=1: -a)(n)",
];

const MARKUP = [
  "{b}Hello{/b}, [name!t]. You have [coins:>5] coins, {color=[hue]}100%% {i}real{/i}{/color}.",
  "[[a] {{b} %(who)s said [bag[0]] and [keys[']']!q]{w=0.5}{nw}",
  "{rb}東{/rb}{rt}とう{/rt} {a=jump:end}go{/a}{image=heart.png}{#note}{done} [(1 if a else 2)]",
];

test("damaged Python gives a tree that lies within the code, with its names where it says", () => {
  let valid = 0;
  const law = fc.property(damaged(PYTHON), (code) => {
    const line = parsePython(code);
    valid += Number(line.isValid);
    const wrong = [];
    walkExpressions([...expressionsIn(line), parseExpression(code).expression], (node) => {
      const isMisplaced = node.kind === "name" && code.slice(node.from, node.to) !== node.name;
      if (isMisplaced || node.from < 0 || node.to > code.length) wrong.push(node);
    });
    expect(wrong).toEqual([]);
    for (const { name } of findCalls(code)) expect(code).toContain(name.split(".").at(-1));
  });
  fc.assert(law, runs(300));
  expect(valid).toBeGreaterThan(15);
});

test("damaged markup is read in order, and taking it out only shortens the line", () => {
  const law = fc.property(damaged(MARKUP), (text) => {
    const all = readMarkup(text, SOURCE_MARKS);
    const isInPlace = ({ from, to }, at: number) =>
      (all[at - 1]?.to ?? 0) <= from && from < to && to <= text.length;
    expect(all.every(isInPlace)).toBe(true);
    for (const strip of [withoutTags, withoutAsides, withoutFields, withOneWordFields])
      expect(strip(text).length).toBeLessThanOrEqual(text.length);
  });
  fc.assert(law, runs(300));
});

test("a story with damaged Python and markup keeps its text, and is checked", async () => {
  const law = fc.asyncProperty(damaged(PYTHON), damaged(MARKUP), async (code, words) => {
    const script =
      `default trust = 0\nlabel start:\n    $ ${code}\n    if ${code}:\n        "${words}"\n    return\n`
        .toWellFormed()
        .replaceAll("\0", "");
    const live = await liveGame({ "script.rpy": script });
    expect(scriptText(live)).toBe(script);
    const lineCount = script.split("\n").length;
    expect((await problemsOf(live)).filter(({ line = 1 }) => line > lineCount)).toEqual([]);
  });
  await fc.assert(law, runs(30));
});

test.each(["[ ", "{ ", "{[ ", "[(", "['", '[\\"'])(
  "reading gives up on a text with %s many times over",
  (opening) => {
    const all = readMarkup(opening.repeat(20_000), SOURCE_MARKS);
    expect(all.filter(({ kind }) => kind === "unclosed").length).toBe(MOST_UNCLOSED_MARKS);
  },
);
