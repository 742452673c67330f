import fc from "fast-check";
import { expect, test } from "vitest";
import {
  childrenOf,
  expressionsIn,
  findCalls,
  parseExpression,
  parsePython,
  sourceOf,
  stringValue,
  walkExpressions,
} from "../../../graph-model/index.ts";
import { runs } from "../../importer/support.ts";

const lines = (text) => text.trim().split(/\n\s*/);

test.each(
  lines(`
    x = 1. + .5e-3 + 0x_ff + 1_000j
    x = yield
    a, *b = c[1:, ::2, *d]
    for x in *a, b:
    async with (a as b, c as d):
    def f[T: int](a, /, b: int = 1, *, c, **d) -> T: return a
    @table[0].method
    except* (A, B) as error:
    case {"k": [a, *_]} | Point(x=0) as p if p:
    match (a):
    match = case[1:2]
    type Pair = tuple[int, int]
    from .. import (a as b, c,)
    total: int = {k: v for k, v in pairs if (n := v)}
    f(lambda a, : not a is not b, f"{d["k"]!r:>{w}}")
    print >>out, "Python 2", 10L, 0777, ur"a", \`b\`, a <> b
    print "a",
    exec "x" in g
    raise Error, "why"
    except Error, error:
    def f((a, b)):`),
)("%s is Python", (code) => expect(parsePython(code).isValid).toBe(true));

test.each(
  lines(`
    if a = 1:
    if a
    a == not b
    a && b
    a++
    a => 1
    2nd = 1
    a = “b”
    a b
    f(a b)
    f(a,, b)
    a[]
    a.if
    a if b
    from import a
    x = "never closed
    def f(a, **):`),
)("%s is not Python", (code) => expect(parsePython(code).isValid).toBe(false));

test.each([
  ["a or b and not c == d", "(a or (b and (not (c == d))))"],
  ["-a ** -b * c + d", "(((-(a ** (-b))) * c) + d)"],
  ["a < b <= c not in d", "(a < b <= c not in d)"],
  ["a if b else c if d else e", "(a if b else (c if d else e))"],
])("%s groups as Python groups it", (code, grouped) => {
  const bracketed = (node) => {
    const inner = childrenOf(node).reduceRight(
      (text, child) =>
        text.slice(0, child.from - node.from) + bracketed(child) + text.slice(child.to - node.from),
      sourceOf(code, node),
    );
    return node.kind === "name" ? inner : `(${inner})`;
  };
  expect(bracketed(parseExpression(code).expression)).toBe(grouped);
});

test("a call's arguments are not split at the commas of a lambda", () => {
  const [call] = findCalls("sorted(pairs, key=lambda a, b: a)");
  expect(call.arguments.map(({ keyword, value }) => [keyword, value])).toEqual([
    [null, "pairs"],
    ["key", "lambda a, b: a"],
  ]);
});

test("calls are found on both sides of a syntax error", () => {
  expect(findCalls('if a = Jump("x") ]] f(1 g(2))').map(({ name }) => name)).toEqual([
    "Jump",
    "f",
    "g",
  ]);
});

test("only a plain string has a value", () => {
  expect(
    ["_(\"a\" 'b\\n')", '("a")', 'f"a"', '"a" + b', '_("a") + _("b")', ""].map(stringValue),
  ).toEqual(["ab\n", "a", ...Array(4).fill(null)]);
});

test("any text gives a tree whose names are where it says", () => {
  const words =
    `a b if else for in not lambda def class case match import from as yield print 1 "s" f"{a}" f"{ ' ( ) [ ]
    { } , : ; . = += := * ** - \` é # \\`.split(/\s+/);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 14 }), (parts) => {
      const code = parts.join(" ");
      walkExpressions(
        [...expressionsIn(parsePython(code)), parseExpression(code).expression],
        (node) => {
          if (node.kind === "name") expect(sourceOf(code, node)).toBe(node.name);
        },
      );
    }),
    runs(3000),
  );
});

test.each([
  "(",
  "f(",
  "-",
  "not ",
  "lambda: ",
  "a if b else ",
  "a ** ",
  "a.",
  "a + ",
  "[a for a in ",
])("%s many times over does not overflow the stack", (opening) =>
  expect(findCalls(`g() + ${opening.repeat(20_000)}`)[0].name).toBe("g"),
);
