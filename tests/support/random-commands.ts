import * as edit from "../../codegen/index.ts";
import { build, type Draft } from "../../codegen/index.ts";
import {
  definedLabel,
  isDeclaration,
  isTranslationPath,
  type ParsedSection,
  type Statement,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";

/** Gives numbers from 0 up to 1, as Math.random does. */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** A stretch of a section's text, as it was when the command was chosen. */
export interface Stretch {
  section: ParsedSection;
  from: number;
  to: number;
}

/**
 * Something a writer might do next. It holds parses of the story as it is now, so run it before any
 * other change.
 */
export interface RandomCommand {
  name: string;
  /** Throws a UserError if the editor would refuse it. */
  run(draft: Draft): unknown;
  /** The only lines that it may change or remove. */
  touches: Stretch[];
  /** Where it is made. A playthrough must be as before until it comes to one of these. */
  places?: Stretch[];
  /** A word found nowhere else, if it writes one into dialogue or a choice. */
  word?: string;
}

const AWKWARD = [
  '"',
  "'",
  "\\",
  "%",
  "  ",
  "[",
  "{",
  "#",
  "é",
  "日本語",
  "😀",
  "\n",
  "{b}",
  "`",
  ": ",
];
const CONDITIONS = ["True", "1 < 2", 'len("a:b") == 3', "not False"];

const header = (section, { span }): Stretch => ({
  section,
  from: span.lineStart,
  to: span.lineEnd,
});
export const whole = (section, { span }): Stretch => ({
  section,
  from: span.lineStart,
  to: span.blockEnd,
});
const all = (section): Stretch => ({ section, from: 0, to: section.text.length });

/** Where a playthrough takes a way out of a node. */
function placeOfPort({ section, statement }, { exit, lines, clause }): Stretch {
  const last = exit ?? lines.at(-1) ?? clause ?? statement;
  return last ? whole(section, last) : all(section);
}

export function statementsOf(live: LiveStory) {
  const found: { section: ParsedSection; statement: Statement }[] = [];
  for (const section of live.story.sections.values()) {
    if (isTranslationPath(section.file) || section.file.endsWith(".py")) continue;
    const story = section.statements.filter((statement) => !isDeclaration(statement));
    walk(story, (statement) => void found.push({ section, statement }));
  }
  return found;
}

/** Each maker gives a command of one kind, or nothing if the story has no place for it. */
function makersFor(live: LiveStory, random: Random) {
  const pick = <Item>(items: Iterable<Item>) => {
    const list = [...items];
    return list[Math.floor(random() * list.length)];
  };
  const word = `w${Math.floor(random() * 36 ** 8).toString(36)}`;
  const words = () =>
    edit.toEngineText(`${pick(AWKWARD)} ${word} ${pick(AWKWARD)}`, edit.textRules(live.story));
  const statements = statementsOf(live);
  const isLine = ({ section, statement }) =>
    statement.kind !== "label" && edit.locate(section.statements, statement);
  const one = (test, make) => () => {
    const found = pick(statements.filter(test));
    const command = found && make(found.section, found.statement);
    return command && { places: [whole(found.section, found.statement)], ...command };
  };
  const of = (kind, make) =>
    one(({ statement }) => statement.kind === kind && statement.parts?.length !== 0, make);
  const { flow } = live;
  const nodes = [...flow.nodes.values()].filter(
    (node) => node.statement && !isTranslationPath(node.section.file),
  );
  const labels = nodes.flatMap(({ name }) => name ?? []);
  const { characters, variables } = symbolsOf(live.story);
  const fillers = (section) =>
    statements
      .filter((at) => at.section === section && at.statement.kind === "pass")
      .map((at) => header(section, at.statement));
  const atPort = (run) => () => {
    const node = pick(nodes);
    const port = node && pick(node.ports);
    return (
      port && {
        run: (draft) => run(draft, port),
        // A screen can be shown from anywhere.
        places: node.kind === "screen" ? undefined : [placeOfPort(node, port)],
        touches: [
          ...(port.exit ? [header(node.section, port.exit)] : []),
          ...(node.kind === "screen" ? spelling(port.caption.replace(/\W/g, "")) : []),
          ...fillers(node.section),
        ],
      }
    );
  };
  const atEdge = (run) => () => {
    const edge = pick(flow.edges.filter(({ kind }) => kind === "jump" || kind === "call"));
    if (!edge) return undefined;
    const { section } = edge.site;
    const where = edit.locate(section.statements, edge.statement);
    const returnAfter = where.block
      .slice(where.index + 1, where.index + 2)
      .filter(({ kind }) => kind === "return");
    const touches = [edge.statement, ...returnAfter].map((statement) => header(section, statement));
    const node = flow.nodes.get(edge.port.node);
    const place =
      edge.kind === "call" ? whole(section, edge.statement) : placeOfPort(node, edge.port);
    return {
      run: (draft) => run(draft, edge),
      places: [place],
      touches: [...touches, ...fillers(section)],
    };
  };
  const atLabel = (run) => () => {
    const name = pick(labels);
    const section = flow.labels.get(name)?.section;
    if (!section) return undefined;
    const kin = statements.filter(({ statement }) =>
      definedLabel(statement)?.name.startsWith(`${name.split(".")[0]}`),
    );
    const sections = new Set([section, ...kin.map((at) => at.section)]);
    const ways = flow.edges.filter(
      (edge) => edge.statement && sections.has(flow.nodes.get(edge.target)?.section),
    );
    const touches = [
      ...[...sections].map(all),
      ...ways.map((edge) => header(edge.site.section, edge.statement)),
    ];
    const above = statements
      .filter(({ statement }) => statement.kind === "pass")
      .map((at) => header(at.section, at.statement));
    return {
      run: (draft) => run(draft, name),
      places: [all(section)],
      touches: [...touches, ...above],
    };
  };
  const spelling = (name) =>
    [...live.story.sections.values()].flatMap((section) =>
      [...section.text.matchAll(new RegExp(`(?<!\\w)${name.split(".").at(-1)}(?!\\w)`, "gu"))].map(
        ({ index }) => ({
          section,
          from: index,
          to: index + 1,
        }),
      ),
    );
  const renaming = (names, rename) => () => {
    const name = pick(names);
    return name && { run: (draft) => rename(draft, name, word), touches: spelling(name) };
  };
  const staged = () =>
    pick([
      build.scene("black"),
      build.show("black"),
      build.with("dissolve"),
      build.pause("0.5"),
      build.python("x = 1"),
      build.play("music", "a.ogg"),
    ]);
  const anyFiller = () => [...new Set(statements.map(({ section }) => section))].flatMap(fillers);

  return {
    type: of("say", (section, say) => {
      const part = pick(say.parts);
      const at = pick([0, part.value.length, part.value.indexOf(" ") + 1]);
      const value = part.value.slice(0, at) + words() + part.value.slice(at);
      return {
        run: (draft) => edit.setProse(draft, section, part, value),
        touches: [header(section, say)],
        word,
      };
    }),
    rewordChoice: of("menu", (section, menu) => {
      const choice = pick(menu.choices);
      return (
        choice && {
          run: (draft) => edit.setProse(draft, section, choice.text, words()),
          touches: [header(section, choice)],
          word,
        }
      );
    }),
    setSpeaker: of("say", (section, say) => ({
      run: (draft) => edit.setSpeaker(draft, section, say, pick([null, ...characters.keys()])),
      touches: [header(section, say)],
    })),
    splitLine: of("say", (section, say) => {
      const part = pick(say.parts);
      const at = part.value.indexOf(" ") + 1;
      return {
        run: (draft) =>
          edit.splitLine(draft, section, say, part, part.value.slice(0, at), part.value.slice(at)),
        touches: [header(section, say)],
      };
    }),
    deleteLine: of("say", (section, say) => ({
      run: (draft) => edit.deleteLine(draft, section, say, pick(say.parts)),
      touches: [header(section, say)],
    })),
    addLine: one(isLine, (section, line) => ({
      run: (draft) =>
        edit.insertAt(draft, pick([edit.slotBefore, edit.slotAfter])(section, line), [
          build.say(null, words()),
        ]),
      touches: fillers(section),
      word,
    })),
    addDirection: one(isLine, (section, line) => ({
      run: (draft) => edit.insertAt(draft, edit.slotBefore(section, line), [staged()]),
      touches: fillers(section),
    })),
    pasteDialogue: one(isLine, (section, line) => ({
      run: (draft) =>
        edit.pasteDialogue(
          draft,
          edit.slotAfter(section, line),
          `${pick(["Ann", "Old Tom"])}: 100% "${word}"\r\nShe left.`,
        ),
      touches: fillers(section),
      word,
    })),
    deleteStatement: one(isLine, (section, line) => ({
      run: (draft) => edit.deleteStatement(draft, section, line),
      touches: [whole(section, line)],
    })),
    moveStatement: one(isLine, (section, line) => {
      const target = pick(
        statements.filter((at) => at.section === section && isLine(at)),
      ).statement;
      const moved = { ...whole(section, line), from: edit.startWithComments(section, line) };
      return {
        run: (draft) =>
          edit.moveStatement(
            draft,
            section,
            line,
            pick([edit.slotBefore, edit.slotAfter])(section, target),
          ),
        places: [whole(section, line), whole(section, target)],
        touches: [moved, ...fillers(section)],
      };
    }),
    addChoice: of("menu", (section, menu) => ({
      run: (draft) =>
        edit.addChoice(draft, section, menu, words(), pick([undefined, pick(labels)])),
      touches: [],
      word,
    })),
    deleteChoice: of("menu", (section, menu) => {
      const choice = pick(menu.choices);
      const isLast = !menu.choices.some((other) => other !== choice && other.block);
      return (
        choice && {
          run: (draft) => edit.deleteChoice(draft, section, menu, choice),
          touches: [whole(section, isLast ? menu : choice)],
        }
      );
    }),
    moveChoice: of("menu", (section, menu) => ({
      run: (draft) => edit.moveChoice(draft, section, menu, pick(menu.choices), pick([-1, 1])),
      touches: [whole(section, menu)],
    })),
    setChoiceCondition: of("menu", (section, menu) => {
      const choice = pick(menu.choices);
      return (
        choice && {
          run: (draft) =>
            edit.setChoiceCondition(draft, section, choice, pick([null, ...CONDITIONS])),
          touches: [header(section, choice)],
        }
      );
    }),
    setBranchCondition: of("if", (section, fork) => {
      const branch = pick(fork.branches.filter(({ condition }) => condition !== null));
      return {
        run: (draft) => edit.setBranchCondition(draft, section, branch, pick(CONDITIONS)),
        touches: [header(section, branch)],
      };
    }),
    addBranch: of("if", (section, fork) => ({
      run: (draft) => edit.addBranch(draft, section, fork, pick([null, ...CONDITIONS])),
      touches: [],
    })),
    deleteBranch: of("if", (section, fork) => ({
      run: (draft) => edit.deleteBranch(draft, section, fork, pick(fork.branches)),
      touches: [whole(section, fork)],
    })),
    addMenu: atPort((draft, port) => edit.addMenu(draft, port, ["Stay", "Go"])),
    addCondition: atPort((draft, port) => edit.addCondition(draft, port, pick(CONDITIONS))),
    connect: atPort((draft, port) => edit.connect(draft, port, pick(labels))),
    endStory: atPort(edit.endStory),
    addLabel: () => ({
      run: (draft) => edit.addLabel(draft, { near: pick(nodes)?.section }),
      touches: anyFiller(),
    }),
    retarget: atEdge((draft, edge) => edit.retarget(draft, edge, pick(labels))),
    disconnect: atEdge(edit.disconnect),
    toggleCall: atEdge(edit.toggleCall),
    splitLabel: one(isLine, (section, line) => ({
      run: (draft) => edit.splitLabel(draft, section, line),
      touches: [],
    })),
    mergeLabel: atLabel(edit.mergeLabel),
    deleteLabel: atLabel((draft, name) => edit.deleteNodes(draft, [draft.flow.labels.get(name)])),
    moveToFile: atLabel((draft, name) =>
      edit.moveToFile(draft, [name], pick(["script.rpy", "extra.rpy"])),
    ),
    pasteLabel: () => ({
      run: (draft) => edit.pasteScript(draft, edit.copyLabels(live, [pick(labels)])),
      touches: anyFiller(),
    }),
    renameLabel: renaming(labels, edit.renameLabel),
    renameCharacter: renaming(characters.keys(), edit.renameName),
    renameVariable: renaming(variables.keys(), edit.renameName),
    addVariable: () => ({ run: (draft) => edit.addVariable(draft, word, "0"), touches: [] }),
    addCharacter: () => ({
      run: (draft) =>
        edit.addCharacter(draft, { shownName: `${pick(AWKWARD)}${word}`, color: "#123456" }),
      touches: [],
    }),
    setCharacter: () => {
      const character = pick(characters.values());
      const traits = pick([
        { nvl: true },
        { nvl: false },
        { color: null },
        { color: "#abc" },
        { shownName: 'A "B"' },
        { imageTag: "tag" },
      ]);
      return (
        character && {
          run: (draft) => edit.setCharacter(draft, character, traits),
          touches: [whole(character.section, character.statement)],
        }
      );
    },
    replace: () => {
      const query = {
        text: pick(["the", "you", "is"]),
        scope: "dialogue" as const,
        wholeWord: true,
      };
      const hits = edit.searchStory(live.story, query).filter(() => random() < 0.1);
      const touches = hits.map(({ section, prose }) => ({ section, ...prose.range }));
      return { run: (draft) => edit.replaceHits(draft, hits, query, pick(AWKWARD)), touches };
    },
  };
}

/**
 * Chooses a command for the story as it is now. `only` limits the kinds, and a name listed twice is
 * twice as likely.
 */
export function randomCommand(
  live: LiveStory,
  random: Random,
  only?: readonly string[],
): RandomCommand {
  const makers = makersFor(live, random);
  const names = only ?? Object.keys(makers);
  for (let attempt = 0; attempt < 100; attempt++) {
    const name = names[Math.floor(random() * names.length)];
    const command = makers[name]();
    if (command) return { name, ...command };
  }
  return { name: "addLabel", ...makers.addLabel() };
}
