import { note, unconverted } from "../shape.ts";
import { assignmentsOf, formulaOf, STRING, stringIn, variableIn } from "./formulas.ts";
import { commonNodes, conditionOf, linkParts, type Scanner } from "./markup.ts";
import {
  allNodes,
  type Condition,
  EMPTY_BRANCH,
  isBlank,
  linkTo,
  type PassageNode,
  textNode,
  variableNode,
} from "./nodes.ts";

interface Macro {
  readonly name: string;
  readonly given: string;
  readonly written: string;
}

const LONGEST_MACRO = 4000;
const MACRO = new RegExp(`^<<(/?[a-z][\\w-]*|[=-])((?:${STRING}|[^"'>]|>(?!>))*?|[^>]*)>>`, "i");
const ARGUMENT = new RegExp(`${STRING}|\\[\\[.*?\\]\\]|\\S+`, "g");

function takeMacro(scanner: Scanner): Macro | null {
  if (!scanner.text.startsWith("<<", scanner.at)) return null;
  // An open quote would otherwise be followed to the end of the passage, for each macro.
  const rest = scanner.text.slice(scanner.at, scanner.at + LONGEST_MACRO);
  const [written = "", name = "", given = ""] = (rest.includes(">>") && MACRO.exec(rest)) || [];
  scanner.at += written.length;
  if (!written) return null;
  // The older way to close a macro, and to write `elseif`.
  const closed = name.replace(/^end(?=if$|nobr$|silently$|link$|button$|switch$)/, "/");
  const isElseIf = name === "else" && /^\s*if\b/.test(given);
  return isElseIf
    ? { name: "elseif", given: given.trim().slice(2), written }
    : { name: closed, given: given.trim(), written };
}

/** Reads up to a macro with one of some names, and gives that too. */
function readUntil(scanner: Scanner, names: readonly string[]) {
  return scanner.nested(() => {
    const body: PassageNode[] = [];
    while (scanner.at < scanner.text.length) {
      const macro = takeMacro(scanner);
      if (macro && names.includes(macro.name)) return { body, closer: macro };
      for (const node of macro ? macroNodes(scanner, macro) : markupNodes(scanner)) body.push(node);
    }
    return { body, closer: null };
  });
}

function markupNodes(scanner: Scanner): PassageNode[] {
  const comment = scanner.between("/*", "*/") ?? scanner.between("/%", "%/");
  if (comment !== null) return [note(comment.trim())];
  const verbatim = scanner.between('"""', '"""') ?? scanner.between("{{{", "}}}");
  if (verbatim !== null) return [textNode(verbatim)];
  const picture = scanner.between("[img[", "]]");
  if (picture !== null) {
    const target = picture.split("][")[1];
    return [unconverted("a picture", picture), ...(target ? [linkTo(target, target)] : [])];
  }
  const style = scanner.take(/@@(?:(?:[.#][\w-]+|[\w-]+:[^;\n]{1,80});)*/y)?.[0];
  if (style) return style === "@@" ? [] : [unconverted("a style", style)];
  return scanner.take(/\$\$/y) ? [textNode("$")] : commonNodes(scanner);
}

function ifNodes(scanner: Scanner, first: Macro): PassageNode[] {
  const marks: PassageNode[] = [];
  const branches: Condition["branches"] = [];
  let emptyAtEnd: PassageNode[] = [];
  for (let macro: Macro | null = first; macro && macro.name !== "/if"; ) {
    const isElse: boolean = macro.name === "else";
    const condition = isElse ? null : conditionOf(macro.given, macro.written, marks);
    const { body, closer } = readUntil(scanner, isElse ? ["/if"] : ["elseif", "else", "/if"]);
    branches.push({ condition, body });
    if (!isBlank(body)) emptyAtEnd = [];
    else if (!isElse) emptyAtEnd.push(unconverted(EMPTY_BRANCH, macro.written));
    macro = closer;
  }
  return [...marks, ...emptyAtEnd, { kind: "if", branches }];
}

function switchNodes(scanner: Scanner, { given, written }: Macro): PassageNode[] {
  const { body: marks, closer: first } = readUntil(scanner, ["case", "/switch"]);
  const branches: Condition["branches"] = [];
  for (let macro = first; macro && macro.name !== "/switch"; ) {
    const isDefault: boolean = macro.name === "default";
    const tests = (macro.given.match(ARGUMENT) ?? []).map((value) => `${given} is ${value}`);
    const condition = isDefault
      ? null
      : conditionOf(tests.join(" or "), written + macro.written, marks);
    const { body, closer } = readUntil(
      scanner,
      isDefault ? ["/switch"] : ["case", "default", "/switch"],
    );
    branches.push({ condition, body });
    macro = closer;
  }
  return [
    ...marks,
    branches.length > 0 ? { kind: "if", branches } : unconverted("a macro", written),
  ];
}

/** The words and the passage that a macro is given, as strings or as a link. */
function linkIn({ given }: Macro): { text: string | null; target: string | null | undefined } {
  const [first = "", second, third] = given.match(ARGUMENT) ?? [];
  if (third !== undefined || first.includes("][")) return { text: null, target: null };
  if (first.startsWith("[[")) return linkParts(first.slice(2, -2));
  return { text: stringIn(first), target: second === undefined ? undefined : stringIn(second) };
}

function linkNodes(scanner: Scanner, macro: Macro): PassageNode[] {
  const { text, target } = linkIn(macro);
  const { body } = readUntil(scanner, [`/${macro.name}`]);
  if (text && target) return [linkTo(text, target, body)];
  if (text && target === undefined && allNodes(body).some(({ kind }) => kind === "jump"))
    return [{ kind: "link", text, body }];
  return [];
}

/** Their insides are code, or are repeated or kept for later, so none of it may simply play. */
const OPAQUE = /^(?:script|widget|for|repeat|cycle|listbox|createplaylist|createaudiogroup)$/;

function macroNodes(scanner: Scanner, macro: Macro): PassageNode[] {
  const { name, given, written } = macro;
  const from = scanner.at - written.length;
  const kept = (): PassageNode[] => [unconverted("a macro", scanner.text.slice(from, scanner.at))];
  if (name === "if") return ifNodes(scanner, macro);
  if (name === "switch") return switchNodes(scanner, macro);
  if (name === "set" || name === "run") return assignmentsOf(given) ?? kept();
  if (/^(?:link|button|click)$/.test(name)) {
    const nodes = linkNodes(scanner, macro);
    return nodes.length > 0 ? nodes : kept();
  }
  if (/^(?:goto|include|display|choice)$/.test(name)) {
    const { text, target } = linkIn(macro);
    const scene = given.startsWith("[[") ? target : target === undefined ? text : null;
    if (!scene || scene.startsWith("$")) return kept();
    if (name === "choice") return [linkTo(text ?? scene, scene)];
    return [{ kind: name === "goto" ? "jump" : "call", scene }];
  }
  if (/^(?:print|=|-)$/.test(name)) {
    const variable = variableIn(given);
    const text = stringIn(given);
    if (variable || text !== null)
      return [variable ? variableNode(variable) : textNode(text ?? "")];
    const value = formulaOf(given);
    const shown = `_shown${from}`;
    return value
      ? [{ kind: "set", variable: shown, operator: "=", value }, variableNode(shown)]
      : kept();
  }
  if (name === "nobr")
    return readUntil(scanner, ["/nobr"]).body.map((node) =>
      node.kind === "break" ? textNode(" ") : node,
    );
  if (name === "silently" || name === "silent") {
    const { body } = readUntil(scanner, [`/${name}`]);
    const said = body.flatMap((node) =>
      node.kind === "text" ? [node.run.text] : node.kind === "break" ? ["\n"] : [],
    );
    return [
      note(said.join("").trim()),
      ...body.filter(({ kind }) => kind !== "text" && kind !== "break"),
    ];
  }
  if (OPAQUE.test(name)) scanner.between("", `<</${name}>>`);
  return name.startsWith("/") && !given ? [] : kept();
}

export const readSugarCube = (scanner: Scanner): PassageNode[] => readUntil(scanner, []).body;
