import { expect, test } from "vitest";
import {
  CURRENT_RELEASE,
  ENGINE_NAMES,
  engineParameters,
  listedName,
  listedNames,
  ownerOfName,
} from "../../graph-model/index.ts";

test("the table has every name that the listing finds in a game's store", () => {
  // The engine's own loops and imports leave these behind, and games use them freely.
  const leftOver = ["angle", "gl", "gles", "message"];
  const inStore = listedNames().filter(
    (row) => row.kind === listedName(row.name)?.kind && /^[a-z]\w*$/i.test(row.name),
  );
  expect(inStore.length).toBeGreaterThan(500);
  const lacking = inStore.map(({ name }) => name).filter((name) => !ENGINE_NAMES.has(name));
  expect(lacking).toEqual(leftOver);
});

test("a name is the engine's, Python's or free", () => {
  const names = ["director", "Jump", "_window", "_mine", "list", "eileen", "__mine", "start"];
  expect(names.map(ownerOfName)).toEqual([
    ...["engine", "engine", "engine", "engine", "python"],
    ...[null, null, null],
  ]);
});

test("a name has its kind, its page of the manual and its releases", () => {
  expect(listedName("renpy.exports.fetch")).toMatchObject({ kind: "function", since: "8.2" });
  expect(listedName("CycleVariable")).toMatchObject({ kind: "action", page: "screen_actions" });
  expect(listedName("config.detached_layers")).toMatchObject({ since: "8.1", default: "[]" });
  expect(listedName("renpy.get_windows_version")).toMatchObject({ page: undefined, until: "8.3" });
  expect(listedName("renpy.jmup")).toBeUndefined();
  expect(listedName("xpos")).toBeUndefined();
  expect(listedNames().filter(({ until }) => until === CURRENT_RELEASE)).toEqual([]);
});

test("a function's parameters are those that the manual shows", () => {
  expect(engineParameters("Fade")).toEqual([
    { name: "out_time", kind: "plain", optional: false },
    { name: "hold_time", kind: "plain", optional: false },
    { name: "in_time", kind: "plain", optional: false },
    { name: "color", kind: "keyword", optional: true, default: "'#000'" },
  ]);
  expect(engineParameters("renpy.input")?.[0]?.name).toBe("prompt");
  expect(engineParameters("config.name")).toBeNull();
});

test("every signature reads as names", () => {
  const parameters = listedNames().flatMap(({ name }) => engineParameters(name) ?? []);
  expect(parameters.filter(({ name }) => !/^\w+$/.test(name))).toEqual([]);
});
