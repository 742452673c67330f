import { expect, test } from "vitest";
import { ENGINE_API } from "../../graph-model/index.ts";
import { playing } from "../support/runtime.ts";

const entriesWith = (fallBack: string) => ENGINE_API.filter((entry) => entry.fallBack === fallBack);

test.each(["None", "False"])(
  "what the table says returns %s does so in the preview, with no notice",
  async (value) => {
    const calls = entriesWith(`returns ${value}`).map(({ name }) => `${name}("a", b=1)`);
    const game = await playing(
      `label start:\n    $ results = set([${calls.join(", ")}])\n    "[results!q]"\n`,
    );
    expect(game.event.what).toBe(`{{${value}}`);
    expect(game.notices).toEqual([]);
  },
);

test("what the table says is not supported gives a notice that names it", async () => {
  const notices = entriesWith("notice").map(({ name, kind }) =>
    kind === "action" ? `renpy.run(${name}())` : `${name}()`,
  );
  const shown = entriesWith("placeholder").map(
    ({ name }) => `renpy.show("${name}", what=${name}())`,
  );
  const game = await playing(
    `label start:\n${[...notices, ...shown].map((code) => `    $ ${code}\n`).join("")}    "Done."\n`,
  );
  expect(game.texts).toContain("Done.");
  const unsupported = ENGINE_API.filter(({ preview }) => preview === "not supported").map(
    ({ name }) => name,
  );
  expect(game.notices.map((message) => /(\w+)\.$/.exec(message)?.[1]).sort()).toEqual(
    unsupported.sort(),
  );
});
