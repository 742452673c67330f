import { type GameData, PlaySession, type Python } from "../../engine-runtime/index.ts";
import { isDataPath } from "../../engine-runtime/machine/python.ts";
import { StoryReader, splitSections } from "../../importer/index.ts";
import { newPython } from "./python.ts";

let python: Promise<Python> | undefined;

export function finish<Result>(work: Generator<unknown, Result, undefined>) {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/**
 * A script on the real Python, played from `start`. `files` are the game's other files, with their
 * text.
 */
export async function playing(
  script: string,
  files: Record<string, string | Uint8Array> = {},
  sizes?: GameData["sizes"],
) {
  python ??= newPython();
  const session = new PlaySession(await python);
  const reader = new StoryReader();
  const data = {
    paths: Object.keys(files),
    sizes,
    contents: new Map(
      Object.entries(files)
        .filter(([path, content]) => isDataPath(path) || typeof content !== "string")
        .map(([path, text]) => [path, Buffer.from(text)]),
    ),
  };
  const edit = (text: string) => {
    const sections = splitSections("script.rpy", text).map((own, index) => ({
      id: `s${index}`,
      text: own,
    }));
    finish(session.load(reader.read(new Map([["script.rpy", sections]])), data));
  };
  const spotOf = (label: string) => {
    const { code, index } = session.interpreter.program.label(label);
    return { section: code.section.id, line: code.instructions[index].line };
  };
  const game = {
    session,
    edit,
    spotOf,
    get event() {
      return session.status().event;
    },
    get notices() {
      return session.status().notices.map(({ message }) => message);
    },
    /** Every shape of the frame, in tree order. */
    shapes(kind: string) {
      const found = [];
      JSON.stringify(session.status().frame.scene, (name, value) => {
        if (value?.kind === kind) found.push(value);
        return name === "hover" ? undefined : value;
      });
      return found;
    },
    get texts() {
      return game
        .shapes("text")
        .map(({ parts }) => parts.filter((part) => typeof part === "string").join(""));
    },
    variable: (name: string) => new Map(session.status().variables).get(name),
    from(label: string) {
      finish(session.playFrom(spotOf(label)));
      return game;
    },
    /**
     * Gives each answer in turn. A number is a pick, and a string presses the button that shows it.
     */
    answer(...answers: (number | string | null | object)[]) {
      for (const answer of answers) {
        const button =
          typeof answer === "string" &&
          game.shapes("button").findLast((one) => JSON.stringify(one.idle).includes(`"${answer}"`));
        if (typeof answer === "string" && !button)
          throw new Error(`No button shows ${answer}, among ${game.texts}`);
        session.answer(
          button
            ? { widget: button.widget, act: "press" }
            : typeof answer === "number"
              ? { pick: answer }
              : answer,
        );
        while (game.event.event === "transition") session.answer(null);
      }
      return game;
    },
  };
  edit(script);
  return game.from("start");
}
