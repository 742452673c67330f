import { describe, expect, test } from "vitest";
import * as edit from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

describe("an upload", () => {
  test.each([
    ["BG Old Mill (2).PNG", "images/bg old mill 2.png"],
    ["Ann at home@2.webp", "images/ann at_ home@2.webp"],
    ["black.png", "images/black_.png"],
    ["Rain [loop].ogg", "audio/Rain loop.ogg"],
  ])("of %s goes to %s", (name, path) => {
    expect(edit.uploadPaths([], [name])).toEqual([path]);
  });

  test("takes the spelling of a file or folder that differs only in case", () => {
    const paths = ["Audio/Rain.ogg", "images/Ann.PNG"];
    expect(edit.uploadPaths(paths, ["rain.ogg", "wind.ogg", "ann.png"])).toEqual([
      "Audio/Rain.ogg",
      "Audio/wind.ogg",
      "images/Ann.PNG",
    ]);
  });

  test("of two files that would be one is refused", () => {
    expect(() => edit.uploadPaths([], ["Rain.ogg", "rain.ogg"])).toThrow("would both be");
  });

  test("of a sound that the engine cannot play is refused, whatever its ending says", () => {
    const m4a = Buffer.from("\0\0\0\x20ftypM4A ");
    expect(() => edit.checkSound("memo.m4a", m4a)).toThrow("holds M4A sound");
    expect(() => edit.checkSound("memo.mp3", m4a)).toThrow("holds M4A sound");
    expect(() => edit.checkSound("memo.ogg", Buffer.from("OggS\0\x02\0\0\0\0\0\0"))).not.toThrow();
    expect(() => edit.checkSound("clip.mp4", m4a)).not.toThrow();
  });
});

describe("moving", () => {
  const game = () => projectOf("label start:\n    return\n", ["audio/rain.ogg", "audio/wind.ogg"]);

  test.each([
    ["audio/Wind.ogg", "differ only in case"],
    ["Audio/storm.ogg", "differ only in case"],
    ["audio/rain.mp3", "does not convert"],
  ])("a file to %s is refused", (path, reason) => {
    expect(() => game().run((draft) => edit.moveFile(draft, "audio/rain.ogg", path))).toThrow(
      reason,
    );
  });

  test("a file can change the case of its own name", () => {
    const { project, run } = game();
    run((draft) => edit.moveFile(draft, "audio/rain.ogg", "audio/Rain.ogg"));
    expect(project.assetPaths().sort()).toEqual(["audio/Rain.ogg", "audio/wind.ogg"]);
  });

  test("a label to a script that differs from another only in case is refused", () => {
    expect(() => game().run((draft) => edit.moveToFile(draft, ["start"], "Script.rpy"))).toThrow(
      "differ only in case",
    );
  });
});

test("an image's file is renamed within its folder, though that has an @ in its name", () => {
  const { project, run } = projectOf("label start:\n    show ann\n", ["images/@cast/ann@2.png"]);
  run((draft) => edit.renameImage(draft, "ann", "bea", { renameFile: true }));
  expect(project.assetPaths()).toEqual(["images/@cast/bea@2.png"]);
});
