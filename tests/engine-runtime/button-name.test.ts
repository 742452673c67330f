import { expect, test } from "vitest";
import { buttonName } from "../../engine-runtime/stage/page/button-name.ts";

test.for([
  ["gui/button/old_door_idle.png", "old door"],
  ["idle.webp", "idle"],
  ["Open the door", "Open the door"],
])("a button with the picture or text %s is named %s", ([alt, name]) => {
  expect(buttonName(alt)).toBe(name);
});
