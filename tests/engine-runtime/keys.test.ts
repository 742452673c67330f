import { expect, test } from "vitest";
import { matches, pressOf } from "../../engine-runtime/stage/page/keys.ts";

test.each([
  ["K_s", { key: "s" }, true],
  ["K_s", { key: "S", shiftKey: true }, true],
  ["s", { key: "S", shiftKey: true }, false],
  ["noshift_K_s", { key: "S", shiftKey: true }, false],
  ["shift_K_s", { key: "s" }, false],
  ["K_s", { key: "s", ctrlKey: true }, false],
  ["repeat_ctrl_K_LEFT", { key: "ArrowLeft", ctrlKey: true }, true],
  ["dismiss", { key: "n" }, true],
  ["dismiss", { key: " " }, false],
])("the key %s, with %j pressed: %s", (wanted, event, isIt) => {
  expect(matches(wanted, pressOf(event), { dismiss: ["K_n"] })).toBe(isIt);
});
