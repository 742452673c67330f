import { expect, test } from "vitest";
import {
  argumentRole,
  ENGINE_API,
  engineEntry,
  groupBy,
  parameterNaming,
} from "../../graph-model/index.ts";

test("a name stands in one row of its namespace", () => {
  const apart = ["label", "screen", "image", "text tag"];
  const rows = groupBy(
    ENGINE_API,
    ({ name, kind }) => `${apart.includes(kind) ? kind : "python"} ${name}`,
  );
  expect([...rows].filter(([, same]) => same.length > 1)).toEqual([]);
});

test("whatever jumps, calls or shows a screen says which argument names it", () => {
  const roles = { jump: "label", call: "label", "show screen": "screen" };
  const moving = ENGINE_API.filter(({ flow }) => flow && flow in roles);
  expect(moving.length).toBeGreaterThan(15);
  for (const { name, flow } of moving)
    expect(
      parameterNaming(name, roles[flow as keyof typeof roles] as "label"),
      name,
    ).not.toBeNull();
});

test("an argument is found by position or keyword, under any spelling of the function", () => {
  expect(argumentRole("renpy.store.Jump", 0)).toBe("label");
  expect(argumentRole("renpy.exports.has_label", "name")).toBe("label");
  expect(argumentRole("Call", 1)).toBeNull();
  expect([0, 1, 4].map((slot) => argumentRole("Composite", slot))).toEqual([
    null,
    "image",
    "image",
  ]);
  expect(argumentRole("Transform", "fit")).toBeNull();
  expect(argumentRole("Transform", "constructor")).toBeNull();
});

test("labels and text tags are not names of Python", () => {
  expect(engineEntry("splashscreen")).toBeUndefined();
  expect(engineEntry("main_menu")?.kind).toBe("variable");
});
