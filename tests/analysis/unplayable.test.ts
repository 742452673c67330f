import { expect, test } from "vitest";
import { unplayable } from "../../analysis/index.ts";
import { readScripts } from "../../importer/index.ts";

const listed = (script: string, assets: string[] = []) =>
  unplayable(readScripts([["script.rpy", script]]), assets).map(({ name, places }) => [
    name,
    ...places.map(({ line }) => line),
  ]);

test("names, settings, properties and files that cannot play are listed with their lines", () => {
  const script = `image cat = Live2D("cat")
define config.live2d_old_beziers = True
transform wavy:
    shader "wave"
screen about():
    textbutton "Run" action ExecJS("go()")
label start:
    $ renpy.fetch("a")
    $ renpy.fetch("b")
`;
  expect(listed(script, ["intro.avi", "intro.webm"])).toEqual([
    ["Live2D", 1],
    ["config.live2d_old_beziers", 2],
    ["ExecJS", 6],
    ["renpy.fetch", 8, 9],
    ["shader", 4],
    ["intro.avi"],
  ]);
});

test("a game's own names, its words, and what has no effect are not listed", () => {
  const script = `define director = Character("Director")
init python:
    class Camera:
        pass
    def shoot(Model):
        return Model(Camera())
label start:
    director "Put it in perspective (please). Live2D!" # renpy.fetch("a")
    $ director.name = "Ann"
    $ renpy.free_memory()
`;
  expect(listed(script)).toEqual([]);
});
