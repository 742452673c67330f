import type { AtlStatement, EmbeddedPython, ImageLayer, RawLine } from "../../graph-model/index.ts";
import { parseAtl } from "./atl.ts";
import { type BodyCursor, readEach } from "./raw-lines.ts";

const LAYER_FLAGS = ["default", "auto", "multiple", "null"];
const LAYER_PROPERTY =
  /(if_(all|any|not)|at|variant|prefix|image_format|format_function|attribute_function|offer_screen|[xy]?(pos|anchor|align|offset|zoom|center|size)|xysize|alpha|rotate|crop|matrixcolor|fit|blur)(?=\s)/y;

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

/** Reads a layered image, or one of its parts, from the rest of a line and its block. */
export function parseLayers(
  kind: ImageLayer["kind"],
  name: string,
  lines: readonly RawLine[],
  python: EmbeddedPython[] = [],
  header?: BodyCursor,
): ImageLayer {
  const layer = {
    kind,
    name,
    image: null as string | null,
    atl: null as AtlStatement[] | null,
    properties: {} as Record<string, string>,
  };
  const readClauses = (cursor: BodyCursor): [] => {
    while (!cursor.atEnd) {
      const flag = cursor.oneOf(LAYER_FLAGS);
      const property = flag ? null : cursor.match(LAYER_PROPERTY);
      if (flag) layer.properties[flag] = "True";
      else if (property) layer.properties[property] = cursor.values(property);
      else if (cursor.keyword("when")) layer.properties.when = JSON.stringify(readWhen(cursor));
      else if (cursor.match(/image\s*:\s*$/y))
        layer.atl = parseAtl(cursor.line.children, cursor.python);
      else
        layer.image =
          cursor.note(cursor.expression(), "image") ?? cursor.fail("an image or a property");
    }
    return [];
  };
  if (header) readClauses(header);
  const layers = readEach<ImageLayer>(layer.atl ? [] : lines, python, (cursor) => {
    const word = cursor.oneOf(["attribute", "group", "always", "if", "elif", "else"]);
    if (!word) return readClauses(cursor);
    const own =
      word === "attribute" || word === "group"
        ? cursor.imageWord()
        : word.endsWith("if")
          ? cursor.note(cursor.until(":"), word)
          : "True";
    return parseLayers(word, own ?? cursor.fail("a name"), cursor.line.children, python, cursor);
  });
  return { ...layer, layers };
}
