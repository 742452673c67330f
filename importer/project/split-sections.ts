import { isPythonScriptPath } from "../../graph-model/index.ts";
import { lexTopLevel } from "../parser/lexer.ts";

const OPENS_LABEL = /^(?:(?:init\s+)?label|menu)\s+([^\s(:]+)/;
const DECLARES =
  /^(?:define|default|transform|image|layeredimage|screen|style|init|translate|testcase|testsuite|rpy|python\s+early)\b/;

/**
 * A translation's label, or `strings`. Translation files are cut where it changes, so that an edit
 * reparses little.
 */
const TRANSLATES = /^translate\s+\S+\s+(?:(strings)\s*:|(\S+)_[\da-f]{8}(?:_\d+)?\s*:)/;

/** The start of the unindented comment lines that stand directly above a line. */
function withComments(text: string, line: { readonly lineStart: number }, floor: number): number {
  let start = line.lineStart;
  while (start > floor) {
    const above = start < 2 ? 0 : text.lastIndexOf("\n", start - 2) + 1;
    if (text[above] !== "#") break;
    start = above;
  }
  return start;
}

/**
 * Cuts a script into one piece for each top-level label and each run of declarations between
 * labels.
 */
export function splitSections(path: string, text: string): string[] {
  if (text === "") return [];
  if (isPythonScriptPath(path)) return [text];
  const cuts = [0];
  let declarations: number | null = null;
  let inLabel = false;
  let floor = 0;
  let translated: string | undefined;
  for (const line of lexTopLevel(text)) {
    if (line.indent === "") {
      const [, strings, label = strings] = (!inLabel && TRANSLATES.exec(line.text)) || [];
      if (label && translated && (strings || label !== translated))
        cuts.push(withComments(text, line, floor));
      translated = label ?? translated;
      if (OPENS_LABEL.test(line.text)) {
        if (inLabel && declarations !== null) cuts.push(declarations);
        cuts.push(withComments(text, line, floor));
        inLabel = true;
        declarations = null;
      } else
        declarations = DECLARES.test(line.text)
          ? (declarations ?? withComments(text, line, floor))
          : null;
    }
    floor = line.lineEnd;
  }
  if (inLabel && declarations !== null) cuts.push(declarations);
  return cuts.map((cut, index) => text.slice(cut, cuts[index + 1])).filter((piece) => piece !== "");
}

/** The name, as written, of the label that a section opens with. */
export function openingLabel(section: string): string | null {
  const code = /^[^#\s].*/m.exec(section)?.[0] ?? "";
  return OPENS_LABEL.exec(code)?.[1] ?? null;
}
