// Runs each `test_` function of the `test_*.py` files here in the real Pyodide, inside a small
// game.
import { beforeAll, describe, expect, test } from "vitest";
import { playing } from "../../support/runtime.ts";

const sources = import.meta.glob<string>("./*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});
const modules = Object.fromEntries(
  Object.entries(sources).map(([path, source]) => [path.slice(2), source]),
);
const ASSETS = [
  "images/flake.png",
  "images/hole.png",
  "rain.webm",
  "fonts/latin.ttf",
  "fonts/kana.ttf",
];

let game: Awaited<ReturnType<typeof playing>>;

beforeAll(async () => {
  const assets = Object.fromEntries(ASSETS.map((path) => [path, ""]));
  game = await playing('label start:\n    "Waiting."\n', { ...modules, ...assets });
});

/** Returns the traceback, if the function fails. Each starts from a new game. */
function failureOf(module: string, name: string): string | undefined {
  const { event } = game
    .from("start")
    .answer({ run: `import support; support.run("${module}", "${name}")` });
  return event.event === "error" ? event.message : undefined;
}

test("a Python function that fails is reported with its traceback", () => {
  expect(failureOf("support", "described")).toMatch(/Traceback[\s\S]*missing 1 required/);
});

for (const [file, source] of Object.entries(modules).filter(([name]) => name.startsWith("test_"))) {
  describe(file, () => {
    for (const [, name] of source.matchAll(/^def (test_\w+)/gm)) {
      test(name.slice("test_".length).replaceAll("_", " "), () => {
        const failure = failureOf(file.replace(/\.py$/, ""), name);
        if (failure) expect.fail(failure);
      });
    }
  });
}
