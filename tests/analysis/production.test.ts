import { describe, expect, test } from "vitest";
import {
  attachTakes,
  fillNeed,
  needsOf,
  planTakes,
  recordingCsv,
  recordingLines,
  unnotedTakes,
} from "../../analysis/index.ts";
import type { Draft } from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";
import { reword } from "../support/translations.ts";

type Game = ReturnType<typeof projectOf>;
const filesOf = ({ live, project }: Game) => ({ story: live.story, assets: project.assetPaths() });

function runUnasked(game: Game, command: (draft: Draft) => void) {
  expect(game.risks(command)).toEqual([]);
  game.run(command);
}

describe("recording", () => {
  const SCRIPT = `define e = Character("Eve")

label start:
    "Dawn."
    # Barely awake.
    # e "An old line."
    e tired "Is it {i}morning{/i}?"  # A whisper.
    voice "old/yes.ogg"
    show sun
    e "It is."
    menu:
        "Rise":
            e "Up."
        "Stay":
            e """
            No.

            Never.
            """
`;
  const linesOf = (game: Game) => recordingLines(filesOf(game), game.project);
  const statesOf = (game: Game) => linesOf(game).map(({ state }) => state);
  const idsOf = (game: Game) => linesOf(game).map(({ line }) => line.id);
  let revision = 0;
  function drop(game: Game, ...names: string[]) {
    const plan = planTakes(filesOf(game), names);
    runUnasked(game, (draft) =>
      attachTakes(draft, plan, () => ({ size: 1, revision: `r${revision++}` })),
    );
    return plan;
  }

  test("a line has its direction, and only the lines around it that can be heard there", () => {
    const game = projectOf(SCRIPT);
    const lines = linesOf(game);
    expect(lines[1]).toMatchObject({
      speakers: ["Eve"],
      words: "Is it morning?",
      expression: "tired",
      direction: "Barely awake. A whisper.",
      before: "Narrator: Dawn.",
      after: "Eve: It is.",
    });
    expect(lines[3]).toMatchObject({ before: "Eve: It is.", after: "" });
    expect(lines[4]).toMatchObject({ before: "", after: "Eve: Never." });
    expect(recordingCsv(game.live.story, lines.slice(1, 2))).toContain(
      '"Barely awake. A whisper.","Narrator: Dawn.","Eve: It is.","not recorded"',
    );
  });

  test("an expression can come from a show, unless something may have changed it since", () => {
    const game = projectOf(`define e = Character("Eve")
define b = Character("Bo", image="boy")
label start:
    show eve sad
    show boy shy
    e "One."
    show eve at left
    b "Two."
    e "Three."
    b bold "Four."
    b "Five."
    if rain:
        show eve wet
        e "Six."
    e "Seven."
`);
    const lines = linesOf(game);
    expect(lines.map(({ expression }) => expression).join()).toBe("sad,shy,sad,bold,,wet,");
    expect(recordingCsv(game.live.story, lines.slice(0, 1))).toContain('"One.","sad"');
  });

  test("takes are attached by id, and the lines keep their ids in any format", () => {
    const game = projectOf(SCRIPT);
    const ids = idsOf(game);
    const plan = drop(
      game,
      `day 1/Eve_${ids[1].toUpperCase()} take 2.ogg`,
      `${ids[2]}.ogg`,
      `${ids[3]}.wav`,
      `${ids[4]}.ogg`,
      `${ids[5]}.mp3`,
      `${ids[0]}.ogg`,
      `${ids[0]} (1).ogg`,
      "start_00000000.ogg",
      "notes.txt",
    );
    expect(plan.refused.map(({ reason }) => reason.split(" ").slice(0, 3).join(" "))).toEqual([
      "No line has",
      "It is not",
      "Another file is",
      "Another file is",
      "This line can",
    ]);
    expect(game.text()).toContain('define config.auto_voice = "voice/{id}.ogg"');
    expect(game.text()).toContain(`voice "voice/${ids[3]}.wav"\n            e "Up." id ${ids[3]}`);
    expect(idsOf(game)).toEqual(ids);
    expect(linesOf(game).map(({ take }) => take)).toEqual([
      null,
      `voice/${ids[1]}.ogg`,
      "old/yes.ogg",
      `voice/${ids[3]}.wav`,
      `voice/${ids[4]}.ogg`,
      null,
    ]);
  });

  test("a reworded line keeps its take and says so, until it has a new one", () => {
    const game = projectOf(SCRIPT);
    const [, id] = idsOf(game);
    drop(game, `${id}.ogg`);
    reword(game.live, 1, "Is it {b}morning{/b}?");
    expect(statesOf(game)[1]).toBe("recorded");
    reword(game.live, 1, "Is it noon?");
    expect(linesOf(game)[1]).toMatchObject({ state: "reworded", recorded: "Is it morning?" });
    expect(recordingLines(filesOf(game))[1].state).toBe("reworded");
    drop(game, `${id}.ogg`);
    expect(statesOf(game)[1]).toBe("recorded");
  });

  test("so does a line whose take came with the game", () => {
    const game = projectOf(SCRIPT, ["old/yes.ogg"]);
    for (const [path, words] of unnotedTakes(linesOf(game))) game.project.noteTake(path, words);
    expect(statesOf(game)[2]).toBe("recorded");
    reword(game.live, 2, "It is not.");
    expect(statesOf(game)[2]).toBe("reworded");
  });

  test("a game that has voices off has them turned on", () => {
    const game = projectOf(`define config.has_voice = False\n${SCRIPT}`);
    drop(game, `${idsOf(game)[0]}.ogg`);
    expect(game.text()).toContain("define config.has_voice = True\n");
  });

  test("a take does not write over a sound that other lines share", () => {
    const line = (words: string) => `    voice "sigh.ogg"\n    "${words}"\n`;
    const game = projectOf(`label start:\n${line("Oh.")}${line("Ah.")}`, ["sigh.ogg"]);
    const [id] = idsOf(game);
    drop(game, `${id}.ogg`);
    expect(linesOf(game).map(({ take }) => take)).toEqual([`voice/${id}.ogg`, "sigh.ogg"]);
    expect(game.project.assets.get("sigh.ogg").revision).toBe("1");
  });
});

describe("the art and sound list", () => {
  const SCRIPT = `image cat = Placeholder()
image sky = "art/sky.png"

label start:
    scene bg park
    scene sky
    show Eve
    show cat
    show tree
    play music "<from 2>audio/theme.ogg"
    play sound Bang
    play sound knock
    jump later

label later:
    scene bg park
    scene sky
    scene bg park
    return
`;
  const listOf = (game: Game) =>
    needsOf(game.live.story, game.live.flow, game.project.assetPaths()).needs;
  const fill = (game: Game, name: string, file: string) => {
    const need = listOf(game).find((one) => one.name === name);
    runUnasked(game, (draft) => fillNeed(draft, need, file, { size: 1, revision: file }));
  };

  test("has what the script uses and the game lacks, the most used first", () => {
    const list = listOf(projectOf(SCRIPT, ["images/tree.png"]));
    expect(list.map(({ kind, name, uses }) => `${kind} ${name} ${uses.length}`)).toEqual([
      "image bg park 3",
      "image art/sky.png 2",
      "sound Bang 1",
      "image Eve 1",
      "sound audio/theme.ogg 1",
      "image cat 1",
      "sound knock 1",
    ]);
  });

  test("is emptied by a file for each row, whatever that file was called", () => {
    const game = projectOf(SCRIPT, ["images/tree.png"]);
    expect(() => fill(game, "bg park", "park.psd")).toThrow("needs a picture");
    expect(() => fill(game, "knock", "knock.png")).toThrow("needs a sound");
    for (const { kind, name } of listOf(game))
      fill(game, name, kind === "image" ? "Final (2).JPG" : "mix.mp3");
    expect(listOf(game)).toEqual([]);
    expect(game.project.assetPaths()).toEqual([
      "art/sky.jpg",
      "audio/bang.mp3",
      "audio/knock.mp3",
      "audio/theme.mp3",
      "images/bg park.jpg",
      "images/cat.jpg",
      "images/eve.jpg",
      "images/tree.png",
    ]);
    for (const line of ['cat = "images/cat.jpg"', 'Eve = "images/eve.jpg"', "2>audio/theme.mp3"])
      expect(game.text()).toContain(line);
  });
});
