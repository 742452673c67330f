import { expect, test } from "vitest";
import { type Advice, findRoute } from "../../engine-runtime/index.ts";
import { finish, playing } from "../support/runtime.ts";

const MENU = `    menu:
        "Low":
            $ code = code * 2
        "High":
            $ code = code * 2 + 1
`;
const LOCK = `default code = 0
label start:
${MENU.repeat(16)}    if code == 21845:
        jump opened
    return
label opened:
    "Open."
`;

async function routeWith(advise: (menus: readonly never[]) => Advice) {
  const { session, spotOf } = await playing(LOCK);
  const { instructions } = session.interpreter.program.label("start").code;
  const menus = instructions.filter(({ operation }) => operation?.[0] === "menu");
  function* adviser() {
    yield 0;
    return advise(menus.map(({ statement }) => statement));
  }
  const options = { seed: 0, language: null, input: "", budget: 20, adviser };
  return finish(findRoute(session.interpreter, session.flow, spotOf("opened"), options));
}

test("a plan is played, and one that does not work is passed over", async () => {
  const route = await routeWith((menus) => ({
    isImpossible: false,
    plans: [
      menus.map((menu) => ({ menu, choice: 1 })),
      menus.map((menu, index) => ({ menu, choice: index % 2 })),
    ],
  }));
  expect(route).toMatchObject({ verdict: "reached", choices: Array(8).fill([0, 1]).flat() });
});

test("only a proof makes a place impossible", async () => {
  expect(await routeWith(() => ({ isImpossible: true, plans: [] }))).toMatchObject({
    verdict: "impossible",
  });
  expect(await routeWith(() => ({ isImpossible: false, plans: [] }))).toMatchObject({
    verdict: "unknown",
    limits: ["budget"],
  });
});
