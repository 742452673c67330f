import { beforeAll, describe, expect, test } from "vitest";
import {
  Interpreter,
  Program,
  Python,
  startPython,
  unpackSnapshot,
} from "../../engine-runtime/index.ts";
import { readScripts } from "../../importer/index.ts";
import { currentSnapshot, loadPyodide, newPython } from "../support/python.ts";

let snapshot: Uint8Array;

beforeAll(async () => {
  snapshot = await currentSnapshot();
});

const load = (python: Python, script: string) =>
  new Interpreter(python, new Program(readScripts([["script.rpy", script]])), {
    paths: [],
    contents: new Map(),
  });

function linesOf(interpreter: Interpreter): string[] {
  const lines = [];
  interpreter.newGame(7, null, interpreter.program.label("start"));
  interpreter.run({
    ask(event) {
      lines.push(event.event === "say" ? event.what : JSON.stringify(event));
      return null;
    },
  });
  return lines;
}

/** The snapshot, as if it had been made when one of its ingredients read otherwise. */
function madeWith(old: string, other: string): Uint8Array {
  const copy = Buffer.from(Uint8Array.from(snapshot).buffer);
  copy.write(other, copy.indexOf(old));
  return copy;
}

describe("a snapshot is stale after a change to", () => {
  test.each([
    ["Pyodide", '{"pyodide":"', '{"pyodide":"0'],
    ["the Python layer", "def begin_game", "def BEGIN_game"],
    ["the API table", '\\"isDocumented', '\\"IsDocumented'],
  ])("%s", (_what, old, other) => {
    expect(unpackSnapshot(madeWith(old, old)) !== null).toBe(true);
    expect(unpackSnapshot(madeWith(old, other)) === null).toBe(true);
  });
});

test("with a snapshot that Pyodide refuses, Python starts plainly and plays alike", async () => {
  const script = `init python:
    import random
label start:
    $ drawn = [renpy.random.random(), random.random(), hash("word"), list(set("abcdefgh"))]
    "[drawn]"
`;
  const damaged = Uint8Array.from(snapshot);
  unpackSnapshot(damaged).fill(0, 0, 4);
  const quick = await newPython();
  const plain = await startPython(loadPyodide, damaged);
  expect([quick.isFromSnapshot, plain.isFromSnapshot]).toEqual([true, false]);
  const lines = linesOf(load(quick, script));
  expect(lines).toEqual([expect.stringMatching(/^\[0\.\d+, 0\.\d+, /)]);
  expect(linesOf(load(plain, script))).toEqual(lines);
});

test("a snapshot may be larger than the memory that Pyodide begins with", async () => {
  const larger = new Uint8Array(snapshot.length + 2 ** 24);
  larger.set(snapshot);
  expect((await startPython(loadPyodide, larger)).isFromSnapshot).toBe(true);
});

test("what a game draws while it loads differs between starts, and only then counts as luck", async () => {
  const script = `init python:
    import random
    secret = random.random()
label start:
    "[secret]"
`;
  const first = load(await newPython(), script);
  expect(linesOf(load(await newPython(), script))).not.toEqual(linesOf(first));
  expect(first.invoke("used_random")).toBe(true);
  expect(load(await newPython(), 'label start:\n    "Hi."\n').invoke("used_random")).toBe(false);
});

test("a game leaves Python's memory when the next is loaded", async () => {
  const pyodide = await loadPyodide({ _loadSnapshot: unpackSnapshot(snapshot) });
  const python = new Python(pyodide);
  const script = `init python:
    import pygame, typing
    class Item(object):
        def name(self):
            return "item"
    items: typing.List[Item] = [Item()]
    Items = typing.List[Item]
label start:
    "One."
`;
  const objectsAfter = (games: number): number => {
    for (let count = 0; count < games; count++) linesOf(load(python, script));
    return pyodide.runPython("import gc; gc.collect(); len(gc.get_objects())");
  };
  const first = load(python, script);
  const early = objectsAfter(2);
  // One copy of the Python layer is thousands of objects.
  expect(objectsAfter(4) - early).toBeLessThan(500);
  expect(() => linesOf(first)).toThrow("another has been loaded");
});
