import {
  type AtlStatement,
  type EmbeddedPython,
  type ImageLayer,
  isUniform,
  LAYER_PROPERTIES,
  type RawLine,
} from "../../graph-model/index.ts";
import { readAtl } from "./atl.ts";
import { type BodyCursor, type BodyNotes, readEach } from "./raw-lines.ts";

type Kind = ImageLayer["kind"];
type Layer = { -readonly [Key in keyof ImageLayer]: ImageLayer[Key] };

const FLAGS = ["default", "auto", "multiple"];
/** A group takes these on its first line only. */
const OF_HEADER = ["prefix", "variant", "multiple"];
const PARTS: Partial<Record<Kind, readonly Kind[]>> = {
  image: ["attribute", "group", "always", "if", "elif", "else"],
  group: ["attribute"],
};

const propertiesOf = (kind: Kind) =>
  kind === "image" || kind === "attribute" || kind === "group"
    ? LAYER_PROPERTIES[kind]
    : LAYER_PROPERTIES.other;
const titleOf = (kind: Kind): string => (kind === "image" ? "layeredimage" : kind);
const hasImage = ({ image, atl, properties }: Layer): boolean =>
  image !== null || atl !== null || "null" in properties;

/** Attribute names joined by and, or, not and brackets. */
function readWhen(cursor: BodyCursor): string {
  const start = cursor.skipSpace();
  do {
    while (cursor.symbol("(") || cursor.keyword("not"));
    if (cursor.imageWord() === null) cursor.fail("an attribute");
    while (cursor.symbol(")"));
  } while (cursor.oneOf(["and", "or"]));
  return cursor.text.slice(start, cursor.at);
}

function readValue(cursor: BodyCursor, name: string): string {
  if (FLAGS.includes(name)) return "True";
  if (name === "when") return JSON.stringify(readWhen(cursor));
  // Since 8.4 a bare word is the variant or prefix itself, and no variable.
  const word = OF_HEADER.includes(name) && cursor.match(/\w[-\w]*(?=[\s:]|$)/y);
  if (word) return JSON.stringify(word);
  return name === "at" ? cursor.values(name) : cursor.value(name);
}

function readBlock(cursor: BodyCursor, what: string): AtlStatement[] {
  cursor.needsRelease(`"${what}" in a layered image`, "8.4");
  return readAtl(cursor.block(what), cursor.notes);
}

/** Reads properties and an image. Gives true if the last of them took the block below. */
function readClauses(cursor: BodyCursor, layer: Layer, isHeader: boolean): boolean {
  const { kind, properties } = layer;
  const known = propertiesOf(kind);
  while (!cursor.atEnd) {
    if (cursor.match(/at\s+transform\b/y)) {
      if (layer.transform) cursor.refuse('"at transform" is given twice.');
      layer.transform = readBlock(cursor, "at transform");
      return true;
    }
    const name = cursor.attempt(() => {
      const word = cursor.word();
      return word !== null && (known.has(word) || isUniform(word) || PARTS[kind]) ? word : null;
    });
    if (name !== null) {
      if (!isUniform(name)) cursor.needsProperty(name, known, `"${titleOf(kind)}"`);
      if (Object.hasOwn(properties, name)) cursor.refuse(`"${name}" is given twice.`);
      if (kind === "group" && !isHeader && OF_HEADER.includes(name))
        cursor.refuse(`"${name}" belongs on the first line of its group.`);
      properties[name] = readValue(cursor, name);
      continue;
    }
    if (PARTS[kind]) cursor.fail("a property");
    if (hasImage(layer))
      cursor.refuse(`This "${kind}" has two images. Is one of them a misspelt property?`);
    if (cursor.keyword("image")) {
      layer.atl = readBlock(cursor, "image");
      return true;
    }
    if (cursor.keyword("null")) properties.null = "True";
    else
      layer.image =
        cursor.note(cursor.expression(), "image") ?? cursor.fail("an image or a property");
  }
  return false;
}

function readLines(layer: Layer, lines: readonly RawLine[], notes: BodyNotes): void {
  let canContinue = false;
  layer.layers = readEach<ImageLayer>(lines, notes, (cursor) => {
    const kind = cursor.oneOf(PARTS[layer.kind] ?? []);
    if (kind?.startsWith("el") && !canContinue)
      cursor.refuse('This branch has no "if" before it at the same indentation.');
    canContinue = kind === "if" || kind === "elif";
    if (kind) return readPart(cursor, kind);
    if (cursor.keyword("pass") || !readClauses(cursor, layer, false)) cursor.end();
    return [];
  });
}

function newLayer(kind: Kind, name: string): Layer {
  return { kind, name, image: null, atl: null, transform: null, properties: {}, layers: [] };
}

function readName(cursor: BodyCursor, kind: Kind): string {
  if (kind === "always" || kind === "else") return "True";
  if (kind === "attribute" || kind === "group") return cursor.imageWord() ?? cursor.fail("a name");
  return cursor.note(cursor.until(":") || cursor.fail("a condition"), kind);
}

function readPart(cursor: BodyCursor, kind: Kind): ImageLayer {
  const layer = newLayer(kind, readName(cursor, kind));
  const isBranch = kind === "if" || kind.startsWith("el");
  if (!isBranch && readClauses(cursor, layer, true)) return layer;
  const lines = isBranch ? cursor.block(kind) : cursor.optionalBlock(kind);
  readLines(layer, lines, cursor.notes);
  const needsImage = isBranch || (kind === "always" && lines.length > 0);
  if (needsImage && !hasImage(layer) && layer.layers.length === 0)
    cursor.refuse(`This "${kind}" needs an image.`);
  return layer;
}

export function readLayeredImage(
  name: string,
  lines: readonly RawLine[],
  notes: BodyNotes,
  kind: Kind = "image",
): ImageLayer {
  const layer = newLayer(kind, name);
  readLines(layer, lines, notes);
  return layer;
}

/** Reads a layered image, or one of its parts, from its block. */
export const parseLayers = (
  kind: Kind,
  name: string,
  lines: readonly RawLine[],
  python: EmbeddedPython[] = [],
): ImageLayer => readLayeredImage(name, lines, { python, refusals: [] }, kind);
