// Small random stories, each with the truth about it. The truth comes from trying every state with
// an interpreter of its own, which shares nothing with the model.
import { seededRandom } from "../../support/random-commands.ts";

const NUMBERS = ["a", "b", "c"];
const FLAGS = ["p", "q"];
const ITEMS = ["key", "map"];
const DIAL = [
  "screen dial():",
  '    textbutton "Turn" action [SetVariable("c", 7), Return()]',
  '    textbutton "Leave" action Return()',
];
const MOST_STATES = 20_000;

const floorDivide = (x, y) => Math.floor(x / y);
const COMPARISONS = {
  ">=": (x, y) => x >= y,
  ">": (x, y) => x > y,
  "<": (x, y) => x < y,
  "<=": (x, y) => x <= y,
  "==": (x, y) => x === y,
  "!=": (x, y) => x !== y,
};

/**
 * A statement is `{ lines, run }`. `run(state, next)` gives the ways on, each `[state, place]`,
 * where a place is a function of the same kind, a label's name, or null for a return.
 */
export function randomStory(seed: number, { isPlain = false } = {}) {
  const random = seededRandom(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (list) => list[between(0, list.length - 1)];
  const labels = ["start", ...Array.from({ length: between(3, 6) }, (_, at) => `l${at}`)];
  const routines = ["sub0", "sub1"];
  const indent = (lines) => lines.map((line) => `    ${line}`);

  function number() {
    const [x, y] = [pick(NUMBERS), pick(NUMBERS)];
    const k = between(-1, 4);
    return pick([
      [x, (s) => s[x]],
      [x, (s) => s[x]],
      [`${k}`, () => k],
      [`${x} + ${y}`, (s) => s[x] + s[y]],
      [`${x} - ${k}`, (s) => s[x] - k],
      [`${x} * 2`, (s) => s[x] * 2],
      [`${x} // 2`, (s) => floorDivide(s[x], 2)],
      [`${x} % 3`, (s) => s[x] - 3 * floorDivide(s[x], 3)],
      [`min(${x}, ${k})`, (s) => Math.min(s[x], k)],
      [`abs(${x})`, (s) => Math.abs(s[x])],
      ["len(bag)", (s) => s.bag.length],
      ["NEEDED", () => 3],
    ]);
  }

  function condition(depth = 0) {
    const kind = between(0, depth > 1 ? 5 : 8);
    if (kind <= 3) {
      const k = between(0, 5);
      const [left, leftOf] = number();
      const [right, rightOf] = kind < 3 ? [`${k}`, () => k] : number();
      const sign = pick(Object.keys(COMPARISONS));
      return [`${left} ${sign} ${right}`, (s) => COMPARISONS[sign](leftOf(s), rightOf(s))];
    }
    const [flag, item] = [pick(FLAGS), pick(ITEMS)];
    if (kind === 4) return [flag, (s) => s[flag]];
    if (kind === 5) return [`"${item}" in bag`, (s) => s.bag.includes(item)];
    const [one, oneOf] = condition(depth + 1);
    const [other, otherOf] = condition(depth + 1);
    if (kind === 6) return [`not (${one})`, (s) => !oneOf(s)];
    if (kind === 7) return [`(${one}) and (${other})`, (s) => oneOf(s) && otherOf(s)];
    return [`(${one}) or (${other})`, (s) => oneOf(s) || otherOf(s)];
  }

  const changing = (lines, changes) => ({
    lines: [lines].flat(),
    run: (s, next) => [changes(s)].flat().map((change) => [{ ...s, ...change }, next]),
  });

  function assignment() {
    const [x, y, flag, item] = [pick(NUMBERS), pick(NUMBERS), pick(FLAGS), pick(ITEMS)];
    const k = between(1, 3);
    const [value, compute] = number();
    const [test, testOf] = condition();
    const plain = [
      changing(`$ ${x} += ${k}`, (s) => ({ [x]: s[x] + k })),
      changing(`$ ${x} += ${k}`, (s) => ({ [x]: s[x] + k })),
      changing(`$ store.${x} -= ${k}`, (s) => ({ [x]: s[x] - k })),
      changing(`$ ${x} = ${value}`, (s) => ({ [x]: compute(s) })),
      changing(`$ ${flag} = ${test}`, (s) => ({ [flag]: testOf(s) })),
      changing(`$ ${flag} = True`, () => ({ [flag]: true })),
      changing(`$ bag.append("${item}")`, (s) => ({ bag: [...s.bag, item] })),
      changing(`$ reward(${k})`, (s) => ({ a: Math.min(s.a + k, 6) })),
      changing(["python:", `    if ${test}:`, `        ${x} += ${k}`], (s) => ({
        [x]: s[x] + (testOf(s) ? k : 0),
      })),
    ];
    if (isPlain || random() < 0.8) return pick(plain);
    return pick([
      changing(`$ ${x} = renpy.random.randint(1, 3)`, () => [1, 2, 3].map((n) => ({ [x]: n }))),
      changing(`$ ${x}, ${y} = ${y}, ${x}`, (s) => ({ [x]: s[y], [y]: s[x] })),
      changing(`$ ${x} += 1; ${flag} = False`, (s) => ({ [x]: s[x] + 1, [flag]: false })),
      changing(["python:", "    for i in range(2):", `        ${x} += 1`], (s) => ({
        [x]: s[x] + 2,
      })),
      changing(["python hide:", `    store.${x} = 5`], () => ({ [x]: 5 })),
      changing(`$ setattr(store, "${x}", 4)`, () => ({ [x]: 4 })),
      changing(["$ other = bag", `$ other.append("${item}")`], (s) => ({ bag: [...s.bag, item] })),
      changing("call screen dial", () => [{ c: 7 }, {}]),
    ]);
  }

  function sequence(statements) {
    return {
      lines: statements.flatMap(({ lines }) => lines),
      run: (s, next) => [[s, placeOf(statements, next)]],
    };
  }

  // Places are made once for each statement and what follows it, so that they can be compared.
  let placeCount = 0;
  function placeOf(statements, last) {
    return statements.reduceRight((next, statement) => {
      statement.places ??= new Map();
      const place = statement.places.get(next) ?? { id: placeCount++, statement, next };
      statement.places.set(next, place);
      return place;
    }, last);
  }

  const block = (at, depth) =>
    sequence(Array.from({ length: between(1, 3) }, () => statement(at, depth + 1)));

  function statement(at, depth) {
    const kind = between(0, depth >= 2 ? 5 : 11);
    const later = at < 0 ? [] : labels.slice(at + 1);
    if (kind === 4 && at >= 0) {
      const name = pick(routines);
      return {
        lines: [`call ${name}`],
        run: (s, next) => [[{ ...s, calls: [...s.calls, next] }, name]],
      };
    }
    if (kind === 5 && depth > 0 && later.length > 0) {
      const name = random() < 0.15 ? pick(labels.slice(1)) : pick(later);
      const lines = [
        pick([`jump ${name}`, `$ renpy.jump("${name}")`, `jump expression "${name}"`]),
      ];
      return { lines, run: (s) => [[s, name]] };
    }
    if (kind === 6 || kind === 7) {
      const tests = Array.from({ length: between(1, 2) }, () => condition());
      const blocks = [...tests, ...(random() < 0.5 ? [null] : [])].map(() => block(at, depth));
      const head = (n) => (tests[n] ? `${n ? "elif" : "if"} ${tests[n][0]}:` : "else:");
      return {
        lines: blocks.flatMap((one, n) => [head(n), ...indent(one.lines)]),
        run: (s, next) =>
          blocks.find((_, n) => !tests[n] || tests[n][1](s))?.run(s, next) ?? [[s, next]],
      };
    }
    if (kind >= 8 && kind <= 10) {
      const choices = Array.from({ length: between(2, 3) }, (_, n) => ({
        caption: `"Choice ${n}"`,
        test: random() < 0.35 ? condition() : null,
        body: block(at, depth),
      }));
      const lines = choices.flatMap(({ caption, test, body }) => [
        `${caption}${test ? ` if ${test[0]}` : ""}:`,
        ...indent(body.lines),
      ]);
      return {
        lines: ["menu:", ...indent(lines)],
        run(s, next) {
          const offered = choices.filter(({ test }) => !test || test[1](s));
          return offered.length > 0
            ? offered.flatMap(({ body }) => body.run(s, next))
            : [[s, next]];
        },
      };
    }
    if (kind === 11) {
      const [x, k] = [pick(NUMBERS), between(1, 4)];
      const body = sequence([assignment(), changing(`$ ${x} += 1`, (s) => ({ [x]: s[x] + 1 }))]);
      const loop = {
        lines: [`while ${x} < ${k}:`, ...indent(body.lines)],
        run: (s, next) => (s[x] < k ? body.run(s, placeOf([loop], next)) : [[s, next]]),
      };
      return loop;
    }
    return assignment();
  }

  const RETURN = { lines: ["return"], run: (s) => [[s, null]] };
  const bodies = new Map(
    [...labels, ...routines].map((name) => {
      const at = labels.indexOf(name);
      const own = Array.from({ length: between(1, 3) }, () => statement(at, at < 0 ? 1 : 0));
      const ends = at < 0 || at === labels.length - 1 || (at > 0 && random() < 0.6);
      return [name, ends ? [...own, RETURN] : own];
    }),
  );
  const script = [
    ...NUMBERS.map((name) => `default ${name} = 0`),
    ...FLAGS.map((name) => `default ${name} = False`),
    "default bag = []",
    "define NEEDED = 3",
    "init python:",
    ...indent(["def reward(points):", ...indent(["global a", "a = min(a + points, 6)"])]),
    ...(isPlain ? [] : DIAL),
    ...[...bodies].flatMap(([name, body]) => [`label ${name}:`, ...indent(sequence(body).lines)]),
    "",
  ].join("\n");

  /** The states in which each label is entered, and whether those are all that there are. */
  function truth() {
    const entered = new Map([...bodies.keys()].map((name) => [name, []]));
    const first = { a: 0, b: 0, c: 0, p: false, q: false, bag: [], calls: [] };
    const pending = [[first, "start"]];
    const seen = new Set();
    const idOf = (place) => place?.id ?? place;
    for (const [s, place] of pending) {
      const key = JSON.stringify([{ ...s, calls: s.calls.map(idOf) }, idOf(place)]);
      if (seen.has(key)) continue;
      const isHuge = NUMBERS.some((name) => Math.abs(s[name]) > 1e9) || s.bag.length > 80;
      if (seen.add(key).size > MOST_STATES || isHuge) return { entered, isComplete: false };
      if (typeof place === "string") {
        entered.get(place).push(s);
        pending.push([s, placeOf(bodies.get(place), labels[labels.indexOf(place) + 1] ?? null)]);
      } else if (place) pending.push(...place.statement.run(s, place.next));
      else if (s.calls.length > 0)
        pending.push([{ ...s, calls: s.calls.slice(0, -1) }, s.calls.at(-1)]);
    }
    return { entered, isComplete: true };
  }

  return { script, truth, numbers: NUMBERS };
}
