import { type Point, UserError } from "../../../graph-model/index.ts";
import type { EmphasisMarks } from "../runs.ts";
import {
  allPieces,
  type Formula,
  type Piece,
  type Scene,
  type StoryDraft,
  type Unconverted,
  unconverted,
} from "../shape.ts";
import { piecesOfPassage } from "./choices.ts";
import { variablesOf } from "./formulas.ts";
import { readHarlowe } from "./harlowe.ts";
import { commonNodes, Scanner } from "./markup.ts";
import { allNodes, type PassageNode } from "./nodes.ts";
import { readSugarCube } from "./sugarcube.ts";
import { startingValues } from "./variables.ts";

export interface Passage {
  readonly name: string;
  readonly tags: readonly string[];
  readonly position: Point | undefined;
  readonly text: string;
}

/** What Twee and Twine's HTML both hold. */
export interface TwineStory {
  readonly title: string | null;
  readonly format: string | null;
  readonly start: string | null;
  readonly passages: readonly Passage[];
  readonly leftovers: readonly Unconverted[];
}

export function positionOf(written: unknown): Point | undefined {
  const [x = Number.NaN, y = Number.NaN] = String(written).split(",").map(Number);
  return Math.abs(x) < 1e6 && Math.abs(y) < 1e6 ? { x, y } : undefined;
}

interface Dialect {
  read(scanner: Scanner): PassageNode[];
  readonly marks: EmphasisMarks;
}

const WIKI_MARKS: EmphasisMarks = [
  ["''", "b"],
  ["//", "i"],
  ["~~", "s"],
];
const STARS: EmphasisMarks = [
  ["**", "b"],
  ["*", "i"],
];

/** Snowman and Chapbook have the same links. What they run is JavaScript. */
function readLinksOnly(scanner: Scanner): PassageNode[] {
  const variables = scanner.take(/((?:[^\n]+\n){1,200}?)--\n/y)?.[1];
  const nodes: PassageNode[] = variables ? [unconverted("JavaScript", variables.trim())] : [];
  while (scanner.at < scanner.text.length) {
    const code =
      scanner.between("<%", "%>") ??
      scanner.take(/\{[^{}\n]+\}|(?<=^|\n)\[[^[\]\n]+\](?=\n)/y)?.[0];
    nodes.push(
      ...(code === undefined
        ? commonNodes(scanner, false)
        : [unconverted("JavaScript", code.trim())]),
    );
  }
  return nodes;
}

function dialectOf({ format, passages }: TwineStory): Dialect {
  const using = (pattern: RegExp): number =>
    passages.filter(({ text }) => pattern.test(text)).length;
  const looksLikeHarlowe = using(/\((?:set|if|go-?to|link|display|print)[\w-]*:/) > using(/<<\w/);
  if (format ? /harlowe/i.test(format) : looksLikeHarlowe)
    return { read: readHarlowe, marks: [...WIKI_MARKS, ...STARS] };
  if (format && !/sugarc|jonah/i.test(format)) return { read: readLinksOnly, marks: STARS };
  return { read: readSugarCube, marks: [...WIKI_MARKS, ["__", "u"], ...(format ? [] : STARS)] };
}

const SHOWN_BESIDE =
  /^(?:Story(?:Author|Banner|Caption|Menu|Subtitle|Interface|Settings|Includes|Share|DisplayTitle|Data)|Passage(?:Ready|Done|Header|Footer))$/;

/** Why a passage is not a part of the story, if it is not. */
function otherUse({ name, tags }: Passage): string | null {
  if (tags.includes("script")) return "JavaScript";
  if (tags.includes("stylesheet")) return "a style sheet";
  if (tags.includes("widget")) return "a widget";
  if (tags.some((tag) => /^Twine\.(?:image|audio|video|vtt)$/.test(tag)))
    return "a picture or a sound";
  const isBeside =
    SHOWN_BESIDE.test(name) || tags.some((tag) => /^(?:debug-)?(?:header|footer)$/.test(tag));
  return isBeside ? "a passage that Twine adds to every other" : null;
}

const runsFirst = ({ name, tags }: Passage): boolean =>
  name === "StoryInit" || tags.includes("startup") || tags.includes("init");

/** An included passage's links belong in the menu of the one that includes it. */
function withIncludedLinks(
  nodes: readonly PassageNode[],
  linking: ReadonlyMap<string, PassageNode[]>,
  room: { left: number },
): PassageNode[] {
  return nodes.flatMap((node): PassageNode[] => {
    if (node.kind === "if")
      return [
        {
          ...node,
          branches: node.branches.map((one) => ({
            ...one,
            body: withIncludedLinks(one.body, linking, room),
          })),
        },
      ];
    const included = node.kind === "call" ? linking.get(node.scene) : undefined;
    room.left -= included ? allNodes(included).length : 0;
    return included && room.left > 0 ? included : [node];
  });
}

/** How much markup all inclusions may copy. Beyond it they are calls, with menus of their own. */
const MOST_COPIED = 200_000;

/** Takes the plain values with which the story sets its variables up, and leaves the rest. */
function withoutFirstValues(pieces: readonly Piece[], values: Map<string, Formula>): Piece[] {
  let isFirst = true;
  return pieces.filter((piece) => {
    if (piece.kind === "note" || piece.kind === "unconverted") return true;
    const isPlain = piece.kind === "set" && piece.operator === "=" && piece.value.length <= 2;
    isFirst &&= isPlain && variablesOf(piece.value).length === 0;
    if (isFirst && piece.kind === "set") values.set(piece.variable, piece.value);
    return !isFirst;
  });
}

export function draftOfStory(file: string, story: TwineStory): StoryDraft {
  const { read, marks } = dialectOf(story);
  const leftovers = [...story.leftovers];
  const passages = new Map<string, Passage>();
  let { title } = story;
  for (const passage of story.passages) {
    const { name, text } = passage;
    const use = passages.has(name) ? "a second passage of the same name" : otherUse(passage);
    if (name === "StoryTitle" && !title && text && !text.includes("\n")) title = text;
    else if (use || name === "StoryTitle")
      leftovers.push(
        unconverted(
          use ?? "a title",
          `${name}${passage.tags.map((tag) => ` [${tag}]`).join("")}\n${text}`,
        ),
      );
    else passages.set(name, passage);
  }
  const nodes = new Map(
    [...passages].map(([name, { text }]) => [name, read(new Scanner(text, name))]),
  );
  const linking = new Map(
    [...nodes].filter(([, own]) => allNodes(own).some(({ kind }) => kind === "link")),
  );
  const room = { left: MOST_COPIED };
  const piecesOf = ({ name }: Passage): Piece[] =>
    piecesOfPassage(withIncludedLinks(nodes.get(name) ?? [], linking, room), marks);

  const written = [...passages.values()].filter((passage) => !runsFirst(passage));
  const start =
    [story.start, "Start"].map((name) => written.find((one) => one.name === name)).find(Boolean) ??
    written[0];
  if (!start) throw new UserError(`${file} holds no passage of a story.`);
  if (story.start && story.start !== start.name)
    leftovers.push(unconverted("a first passage that is missing", story.start));
  const scenes = [start, ...written.filter((passage) => passage !== start)].map(
    (passage): Scene => {
      const { name, tags, position } = passage;
      return { id: name, title: name, synopsis: [], pieces: piecesOf(passage), tags, position };
    },
  );
  const stated = new Map<string, Formula>();
  const setUp = withoutFirstValues(
    [...passages.values()].filter(runsFirst).flatMap(piecesOf),
    stated,
  );
  const pieces = [...setUp, ...scenes.flatMap((scene) => scene.pieces)];
  const targets = new Set(
    allPieces(pieces).flatMap((piece) => ("scene" in piece ? [piece.scene] : [])),
  );
  for (const { id } of scenes) targets.delete(id);
  for (const id of targets)
    scenes.push({
      id,
      title: id,
      synopsis: [],
      pieces: [unconverted("a link to a passage that is not written", id)],
    });
  return {
    title,
    opening: [...setUp, { kind: "jump", scene: start.name }],
    scenes,
    variables: startingValues(pieces, stated),
    leftovers,
  };
}
