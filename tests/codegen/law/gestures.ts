import { outlineOf } from "../../../analysis/index.ts";
import * as edit from "../../../codegen/index.ts";
import { automaticImages, isTranslationPath, symbolsOf } from "../../../graph-model/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import {
  type Random,
  type RandomCommand,
  randomCommand,
  statementsOf,
  whole,
} from "../../support/random-commands.ts";

/** What a gesture is asked to change for a player. */
export type Effect = "nothing" | "words" | "route";

export type Gesture = Pick<RandomCommand, "name" | "run" | "places"> & { effect: Effect };

const NAMES: Record<Effect, string> = {
  nothing: `addLabel splitLabel mergeLabel moveToFile pasteLabel insertLabel renameLabel
    renameCharacter renameVariable renameToKnownName renameImage moveFile addVariable addCharacter
    addKnownCharacter deleteDeclaration moveScene planScene setScenePlan`,
  words: `type rewordChoice setSpeaker splitLine joinLines deleteLine addLine pasteDialogue
    setCharacter replace replaceAnyWord translate`,
  route: `addDirection deleteStatement moveStatement duplicate addChoice deleteChoice moveChoice
    setChoiceCondition setBranchCondition addBranch deleteBranch addMenu addCondition connect
    endStory retarget disconnect toggleCall deleteLabel deleteFork`,
};

export const EFFECTS = Object.keys(NAMES) as Effect[];

/** Names that a writer might well choose, and that mean something to the engine or to Python. */
const KNOWN_NAMES = "Director Narrator Max List Menu Left Time Music Style Layout Voice Input";
const TYPED = ["100% [sure", "{oh} [sighs] 5%", 'a "b" \\', "{b}bold", "it’s"];

/** The gestures that the commands of the other seeded tests lack. */
function makersFor({ story, flow, project }: LiveStory, random: Random) {
  const pick = <Item>(items: Iterable<Item>) => {
    const list = [...items];
    return list[Math.floor(random() * list.length)];
  };
  const word = `w${Math.floor(random() * 36 ** 6).toString(36)}`;
  const { characters, variables, images } = symbolsOf(story);
  const statements = statementsOf({ story });
  const lines = statements.filter(
    ({ section, statement }) =>
      statement.kind !== "label" && edit.locate(section.statements, statement),
  );
  const says = lines.filter(({ statement }) => statement.kind === "say" && statement.parts[0]);
  const paths = project.assetPaths();
  const on = (items, run, places = (_item) => undefined) => {
    const item = pick(items);
    return item && { run: (draft) => run(draft, item), places: places(item) };
  };
  const itself = ({ section, statement }) => [whole(section, statement)];
  const knownName = pick(KNOWN_NAMES.split(" "));
  const declared = [...characters.keys(), ...variables.keys()];
  const typed = pick(TYPED);
  const isHeads = random() < 0.5;
  const scenes = outlineOf(story, flow).flatMap((chapter) => chapter.scenes);
  const other = pick(scenes);
  return {
    insertLabel: () =>
      on(
        flow.edges.filter(({ kind }) => ["jump", "call", "fallthrough"].includes(kind)),
        edit.insertLabelOn,
      ),
    moveScene: () =>
      on(scenes, (draft, { name }) =>
        edit.moveScene(draft, name, {
          file: other.node.section.file,
          before: isHeads ? other.name : null,
        }),
      ),
    planScene: () =>
      on(scenes, (draft, { name, node }) =>
        edit.planScene(draft, {
          title: knownName,
          file: node.section.file,
          after: name,
          playsNext: isHeads,
        }),
      ),
    setScenePlan: () =>
      on(flow.labels.keys(), (draft, name) =>
        edit.setScenePlan(draft, name, { title: typed, synopsis: `${word}\n${typed}` }),
      ),
    renameToKnownName: () =>
      on(declared, (draft, name) => edit.renameName(draft, name, knownName.toLowerCase())),
    renameImage: () =>
      on([...images.keys(), ...automaticImages(paths).keys()], (draft, name) =>
        edit.renameImage(draft, name, name.replace(/\S+$/, word), { renameFile: isHeads }),
      ),
    moveFile: () =>
      on(paths, (draft, path) =>
        edit.moveFile(draft, path, path.replace(/[^/]*?(\.\w+)?$/, `${word}$1`)),
      ),
    addKnownCharacter: () =>
      on([knownName], (draft, shownName) => edit.addCharacter(draft, { shownName })),
    deleteDeclaration: () => on(declared, edit.deleteDeclaration),
    joinLines: () =>
      on(says, (draft, { section, statement: say }) => {
        const { block, index } = edit.locate(section.statements, say);
        const next = block[index + 1];
        if (next?.kind === "say" && next.parts[0])
          edit.joinDialogue(
            draft,
            section,
            { say, part: say.parts.at(-1) },
            { say: next, part: next.parts[0] },
          );
      }),
    // The word is taken from a line's source, so it may be a variable's or a tag's.
    replaceAnyWord: () =>
      on(pick(says)?.statement.parts[0].value.match(/\p{L}{3,}/gu) ?? [], (draft, text) => {
        const query = { text, scope: "dialogue" as const, keepCase: isHeads };
        edit.replaceHits(draft, edit.searchStory(story, query), query, isHeads ? word : typed);
      }),
    translate: () =>
      on(edit.translatableLines(story), (draft, line) => {
        const [language] = edit.languagesOf(story);
        const rules = edit.translationRules(story, "dialogue", "", "");
        if (language) edit.translateLine(draft, language, line, edit.toEngineText(typed, rules));
        else edit.addLanguage(draft, "french");
      }),
    duplicate: () =>
      on(lines, (draft, at) => edit.duplicateStatement(draft, at.section, at.statement), itself),
    deleteFork: () =>
      on(
        [...flow.nodes.values()].filter(
          ({ kind, section }) => /menu|condition/.test(kind) && !isTranslationPath(section.file),
        ),
        (draft, node) => edit.deleteNodes(draft, [node]),
        itself,
      ),
  };
}

export function randomGesture(live: LiveStory, random: Random, effect: Effect): Gesture {
  const names = NAMES[effect].split(/\s+/);
  for (;;) {
    const name = names[Math.floor(random() * names.length)];
    const own = makersFor(live, random)[name];
    const command = own ? own() : randomCommand(live, random, [name]);
    if (command && (own || command.name === name)) return { ...command, name, effect };
  }
}

/** Drops or doubles a letter of some word, as a typing writer does, so that fixes are offered. */
export function randomSlip({ story }: LiveStory, random: Random) {
  const statements = statementsOf({ story });
  const { section, statement } = statements[Math.floor(random() * statements.length)];
  const { start, end } = statement.span;
  const letters = [...section.text.slice(start, end).matchAll(/(?<!\w)[a-z]|[\]}]/gi)];
  // Names come early in a line, and prose late.
  const { 0: letter = "", index = 0 } = letters[Math.floor(random() ** 2 * letters.length)] ?? {};
  const insert = random() < 0.5 ? "" : letter + letter;
  return (draft: edit.Draft) =>
    draft.replace(section, start + index, start + index + letter.length, insert);
}
