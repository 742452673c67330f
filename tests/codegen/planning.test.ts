import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { outlineOf, toDosOf } from "../../analysis/index.ts";
import * as edit from "../../codegen/index.ts";
import { fieldOf, labelGraph, planOf, proseOf, symbolsOf } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { characterComments, wordGoal } from "../../language/index.ts";
import { problemsOf } from "../analysis/checks/support.ts";
import { liveGame, scriptText } from "../support/games.ts";

const SCRIPT = `# The cast.
define m = Character("Mara")
define t = Character("Tom")

label start:
    m "One two three."
    t "Four."

## The old mill.
# TODO: name the miller
label mill:
    "Five # TODO in a string." # FIXME shorter
    menu:
        "Six":
            jump .loft
        "Seven":
            pass

label .loft:
    t "Eight nine."

default gold = 0

label bridge:
    "Ten."
    jump island`;

const FILES = {
  "script.rpy": SCRIPT,
  "part10.rpy": "label last:\n    jump nowhere\n\nlabel empty:\n    return\n",
  "part9.rpy":
    '# Chapter: The island\n# Landfall.\n\nlabel island:\n    "Sand."\nlabel cave:\n    "Dark."\n    jump last\n',
  "options.rpy": "# A licence.\n\ndefine config.name = 'A'\n",
};

const outline = (live: LiveStory) => outlineOf(live.story, live.flow);
const order = (live: LiveStory) =>
  outline(live).map(({ scenes }) => scenes.map(({ name }) => name));
const exported = (live: LiveStory) =>
  liveGame(Object.fromEntries(edit.exportScripts(live.project)));

async function after(
  command: (draft: edit.Draft) => unknown,
  files: Record<string, string> = FILES,
) {
  const live = await liveGame(files);
  edit.runCommand(live, command);
  return live;
}

test("the outline has chapters in a reader's order, and scenes with their parts, words and speakers", async () => {
  const chapters = outline(await liveGame(FILES));
  expect(chapters.map(({ title, plan, words }) => [title, plan.synopsis, words])).toEqual([
    ["Script", "", 14],
    ["The island", "Landfall.", 2],
    ["Part10", "", 0],
  ]);
  expect(chapters[0].scenes).toMatchObject([
    { title: "Start", words: 4, speakers: ["m", "t"] },
    {
      plan: { synopsis: "The old mill." },
      words: 9,
      speakers: ["t"],
      parts: [{ title: "Loft", words: 2 }],
    },
    { name: "bridge", words: 1, speakers: [] },
  ]);
});

test("the to-do list has comments, unwritten scenes and missing labels, and a comment can be ticked off", async () => {
  const live = await after((draft) => edit.addToDo(draft, "cave", "bats\nand drips"));
  const toDos = () => toDosOf(live.story, live.flow, outline(live));
  expect(toDos().map(({ kind, text, scene, line }) => [kind, text, scene, line])).toEqual([
    ["comment", "name the miller", "Mill", 10],
    ["comment", "shorter", "Mill", 12],
    ["comment", "bats and drips", "Cave", 6],
    ["missing", "nowhere", "Last", 2],
    ["unwritten", "", "Empty", 4],
  ]);
  for (let count = 0; count < 2; count++)
    edit.runCommand(live, (draft) => edit.deleteComment(draft, toDos()[0].comment));
  expect(scriptText(live)).toBe(
    SCRIPT.replace("# TODO: name the miller\n", "").replace(" # FIXME shorter", ""),
  );
});

describe("a plan is written as comments", () => {
  test("and only the lines that differ change", async () => {
    const live = await after((draft) =>
      edit.setScenePlan(draft, "mill", {
        title: "The mill",
        status: "draft",
        synopsis: "The old mill.\nIt burns.",
      }),
    );
    const planned = "# Title: The mill\n# Status: draft\n## The old mill.\n# It burns.\n";
    expect(scriptText(live)).toBe(SCRIPT.replace("## The old mill.\n", planned));
    edit.runCommand(live, (draft) =>
      edit.setScenePlan(draft, "mill", { title: "", status: null, synopsis: "The old mill." }),
    );
    expect(scriptText(live)).toBe(SCRIPT);
  });

  test("which say the same after any changes, and after an export", async () => {
    const line = fc.constantFrom(
      "A.",
      "B b.",
      "",
      "Status: unknown",
      "#1",
      '5" nail',
      "小林",
      "label x:",
    );
    const change = fc.record(
      {
        title: line,
        status: fc.constantFrom("draft", null),
        synopsis: fc.array(line, { maxLength: 4 }).map((lines) => lines.join("\n")),
      },
      { requiredKeys: [] },
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom("start", "mill", "mill.loft", "cave"),
        fc.array(change, { maxLength: 5 }),
        async (name, changes) => {
          const live = await liveGame(FILES);
          const wanted = Object.assign({}, planOf(live.flow.labels.get(name)), ...changes);
          for (const one of changes)
            edit.runCommand(live, (draft) => edit.setScenePlan(draft, name, one));
          expect(planOf((await exported(live)).flow.labels.get(name))).toEqual({
            title: wanted.title || null,
            status: wanted.status,
            synopsis: wanted.synopsis.trim().replaceAll("Status:", "Status :"),
          });
        },
      ),
      { seed: 17, numRuns: 60 },
    );
  });

  test("as are a chapter's plan, the goal, the order of chapters and a character's notes", async () => {
    const live = await exported(
      await after((draft) => {
        edit.setWordGoal(draft, 100);
        draft.settle();
        edit.setChapterPlan(draft, "script.rpy", { synopsis: "Leaving." });
        edit.setChapterPlan(draft, "part10.rpy", { title: "The end", status: "final" });
        edit.setCharacterNotes(draft, "m", { notes: "Late.\nAlways.", portrait: "mara smile" });
        edit.setChapterOrder(draft, ["part10.rpy", "script.rpy"]);
        draft.settle();
        edit.setWordGoal(draft, 50_000);
      }),
    );
    expect(wordGoal(live.story)).toBe(50_000);
    expect(outline(live).map(({ plan }) => Object.values(plan))).toEqual([
      ["The end", "final", ""],
      [null, null, "Leaving."],
      ["The island", null, "Landfall."],
    ]);
    expect(planOf(live.flow.labels.get("last")).synopsis).toBe("");
    expect(scriptText(live)).toContain("# The cast.\n# Portrait: mara smile\n# About:\n# Late.");
    const comments = characterComments(symbolsOf(live.story).characters.get("m"));
    expect([proseOf(comments), fieldOf(comments, "portrait")]).toEqual([
      "Late.\nAlways.",
      "mara smile",
    ]);
    expect((await problemsOf(live)).filter(({ code }) => code === "directive")).toEqual([]);
  });

  test("and a character's notes go when it does", async () => {
    const kept = 'define t = Character("Tom")\n';
    const script = `# The cast.\n# About:\n# Late.\ndefine m = Character("Mara")\n${kept}`;
    const live = await after((draft) => edit.deleteDeclaration(draft, "m"), {
      "script.rpy": script,
    });
    expect(scriptText(live)).toBe(`# The cast.\n${kept}`);
  });

  test("and a goal that is no number is reported", async () => {
    const problems = await problemsOf(await liveGame({ "script.rpy": "# forkline: goal lots\n" }));
    expect(problems.find(({ code }) => code === "directive").message).toMatch(/number of words/);
  });
});

describe("moving a scene", () => {
  test("takes its comments and local labels, and makes jumps of the fall-throughs that it parts", async () => {
    const live = await after((draft) =>
      edit.moveScene(draft, "mill", { file: "part9.rpy", before: "cave" }),
    );
    expect(scriptText(live)).toContain('t "Four."\n    jump mill\n');
    expect(scriptText(live, "part9.rpy")).toMatch(
      /"Sand."\n {4}jump cave\n\n## The old mill.\n.*"Eight nine."\n {4}jump bridge\n\nlabel cave/s,
    );
  });

  test("to where it is changes nothing", async () => {
    const live = await after((draft) =>
      edit.moveScene(draft, "start", { file: "script.rpy", before: "mill" }),
    );
    expect(scriptText(live)).toBe(SCRIPT);
  });

  test("anywhere, any number of times, keeps the flow and puts it where it was asked", async () => {
    const ways = ({ story, flow }: LiveStory) =>
      [...new Set(labelGraph(story, flow).edges.map(({ from, to }) => `${from}>${to}`))].sort();
    const before = ways(await liveGame(FILES));
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.nat(6), fc.nat(2), fc.nat(7)), { maxLength: 6 }),
        async (moves) => {
          const files = ["script.rpy", "part9.rpy", "part10.rpy"];
          const live = await after((draft) => {
            for (const file of files) edit.setChapterPlan(draft, file, {});
            edit.setChapterOrder(draft, files);
          });
          let wanted = order(live);
          for (const [which, chapter, place] of moves) {
            const name = wanted.flat()[which];
            wanted = wanted.map((names) => names.filter((one) => one !== name));
            const next = wanted[chapter][place] ?? null;
            wanted[chapter].splice(place, 0, name);
            const move = (draft: edit.Draft) =>
              edit.moveScene(draft, name, { file: files[chapter], before: next });
            expect(edit.risksOf(live, move)).toEqual([]);
            edit.runCommand(live, move);
          }
          const fresh = await exported(live);
          expect(order(fresh)).toEqual(wanted);
          expect(ways(fresh)).toEqual(before);
          expect(planOf(fresh.flow.labels.get("mill")).synopsis).toBe("The old mill.");
        },
      ),
      { seed: 17, numRuns: 60 * Number(process.env.FUZZ ?? 1) },
    );
  });
});

describe("a planned scene", () => {
  const plan = (script: string, playsNext: boolean) =>
    after(
      (draft) =>
        edit.planScene(draft, {
          title: "The storm",
          synopsis: "Rain.",
          file: "script.rpy",
          after: "start",
          playsNext,
        }),
      {
        "script.rpy": script,
      },
    );
  const RUNS_ON = 'label start:\n    "A"\n\nlabel b:\n    "B"\n    return\n';
  const PLANNED = "\n# Title: The storm\n# Status: planned\n# Rain.\nlabel the_storm:\n";

  test("can be played between two that are written", async () => {
    const live = await plan(RUNS_ON, true);
    expect(scriptText(live)).toBe(
      RUNS_ON.replace('"A"\n', `"A"\n    jump the_storm\n${PLANNED}    jump b\n`),
    );
    expect(toDosOf(live.story, live.flow, outline(live))).toMatchObject([
      { kind: "unwritten", scene: "The storm" },
    ]);
  });

  test("can stand between them and not be played", async () => {
    expect(scriptText(await plan(RUNS_ON, false))).toBe(
      RUNS_ON.replace('"A"\n', `"A"\n    jump b\n${PLANNED}    return\n`),
    );
  });

  test("can follow the end", async () => {
    expect(scriptText(await plan('label start:\n    "A"\n    return\n', true))).toBe(
      `label start:\n    "A"\n    jump the_storm\n${PLANNED}    return\n`,
    );
  });

  test("is not put on one of several ways out", async () => {
    const { flow } = await liveGame({
      "script.rpy":
        'label start:\n    menu:\n        "A":\n            jump b\n        "B":\n            return\nlabel b:\n    return\n',
    });
    expect(edit.onlyWayOut(flow, "start")).toBeNull();
  });

  test("can go in a planned chapter", async () => {
    const live = await after((draft) => {
      const file = edit.planChapter(draft, { title: "Part9" });
      edit.planScene(draft, { title: "Quit", file });
    });
    expect(scriptText(live, "part9_2.rpy")).toBe(
      "# Chapter: Part9\n\n# Title: Quit\n# Status: planned\nlabel quit_2:\n    return\n",
    );
  });
});
