import { expect, test } from "vitest";
import { build, spriteAliases, withOwnTag } from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

const storyOf = (...lines: string[]) =>
  projectOf(`label start:\n${lines.map((line) => `    ${line}\n`).join("")}`).live.story;

test("a sprite that shares its first word with a background gets a tag of its own", () => {
  const story = storyOf("scene harbor day");
  expect(withOwnTag(story, build.show("harbor master")).image.alias).toBe("harbor_sprite");
  expect(withOwnTag(story, build.show("ann glad")).image.alias).toBeNull();
  expect(withOwnTag(story, build.scene("harbor night")).image.alias).toBeNull();
});

test("so does a background that shares one with a sprite", () => {
  const story = storyOf("show harbor master");
  expect(withOwnTag(story, build.scene("harbor day")).image.alias).toBe("harbor_scene");
});

test("showing another background under the same tag still replaces the first", () => {
  const story = storyOf("scene harbor day", "scene harbor night");
  expect(withOwnTag(story, build.show("harbor night")).image.alias).toBeNull();
});

test("the added tag goes with a change of picture, and an author's own stays", () => {
  const story = storyOf("scene harbor day", "show harbor master as harbor_sprite");
  expect(spriteAliases(story)).toEqual(["harbor_sprite"]);
  const changed = (alias: string) => {
    const before = { ...build.show("harbor master").image, alias };
    const show = { ...build.show("ann"), image: { ...before, name: ["ann"] } };
    return withOwnTag(story, show, before).image.alias;
  };
  expect(changed("harbor_sprite")).toBeNull();
  expect(changed("twin")).toBe("twin");
});
