import {
  type ParsedSection,
  type StatementOf,
  type Story,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { parseScript } from "../../importer/index.ts";
import type { Draft } from "../draft.ts";
import { addDeclaration, isTaken } from "./declarations.ts";
import { uniqueName } from "./names.ts";
import { replaceHeader } from "./statements.ts";

/** Where a sprite stands, in shares of the stage's width and height. */
export interface SpriteBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The engine's positions, with their `xalign` and `yalign`. */
export const NAMED_POSITIONS: Readonly<Record<string, readonly [x: number, y: number]>> = {
  left: [0, 1],
  center: [0.5, 1],
  right: [1, 1],
  truecenter: [0.5, 0.5],
  top: [0.5, 0],
  topleft: [0, 0],
  topright: [1, 0],
};

/** A sprite that is dropped this near to a named position, or to the bottom edge, goes there. */
const SNAP = 0.03;
const OWN_POSITION = /^spot_(minus_)?\d+_(minus_)?\d+(_\d+)?$/;

export interface Position {
  readonly name: string;
  /** Where the sprite will stand. */
  readonly box: SpriteBox;
  /** The lines of its transform, unless it is one of the engine's. */
  readonly lines: readonly string[] | null;
}

/** The named position that fits a dropped sprite, or else one for the middle of its lower edge. */
export function positionFor(story: Story, dropped: SpriteBox): Position {
  const { x, y, width, height } = dropped;
  const { transforms, variables } = symbolsOf(story);
  for (const [name, [across, down]] of Object.entries(NAMED_POSITIONS)) {
    const box = { width, height, x: across * (1 - width), y: down * (1 - height) };
    const isRedefined = transforms.has(name) || variables.has(name);
    if (!isRedefined && Math.abs(box.x - x) <= SNAP && Math.abs(box.y - y) <= SNAP)
      return { name, box, lines: null };
  }
  const across = Math.round((x + width / 2) * 100);
  const down = Math.abs(y + height - 1) <= SNAP ? 100 : Math.round((y + height) * 100);
  return {
    name: `spot_${across}_${down}`.replaceAll("-", "minus_"),
    box: { width, height, x: across / 100 - width / 2, y: down / 100 - height },
    // A whole number would be read as pixels.
    lines: ["anchor (0.5, 1.0)", `pos (${(across / 100).toFixed(2)}, ${(down / 100).toFixed(2)})`],
  };
}

/** Gives a `show` a position in the place of any that it had. Its other transforms stay. */
export function placeSprite(
  draft: Draft,
  section: ParsedSection,
  show: StatementOf<"show">,
  { name: wanted, lines }: Position,
): void {
  if (show.atl.length > 0)
    throw new UserError("This sprite is placed by the block under its show. Change it in Script.");
  const { transforms } = symbolsOf(draft.story);
  const isSame = (name: string): boolean => {
    const known = transforms.get(name)?.statement;
    return known?.kind === "transform" && String(known.atl.map(({ text }) => text)) === `${lines}`;
  };
  const isUsed = (name: string): boolean => isTaken(draft, name) && !isSame(name);
  // Counting on from the name's own last number would say another place.
  const name = lines && isUsed(wanted) ? uniqueName(`${wanted}_2`, isUsed) : wanted;
  const isPosition = (one: string): boolean =>
    OWN_POSITION.test(one) || Object.hasOwn(NAMED_POSITIONS, one);
  const at = [...show.image.at.filter((one) => !isPosition(one)), name];
  const isNew = lines !== null && !isSame(name);
  replaceHeader(draft, section, show, { ...show, image: { ...show.image, at } });
  if (!isNew) return;
  draft.settle();
  const source = `transform ${name}:\n${lines.map((line) => `    ${line}\n`).join("")}`;
  for (const statement of parseScript(source).statements)
    addDeclaration(draft, statement, symbolsOf(draft.story).transforms.values());
}
