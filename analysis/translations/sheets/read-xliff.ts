import { DOMParser, type Element, type Node, ParseError } from "@xmldom/xmldom";
import { UserError } from "../../../graph-model/index.ts";
import { LIMITS } from "../../../importer/index.ts";
import { refuseMany } from "./refuse-many.ts";
import type { ReadRow, Sheet } from "./sheet-rows.ts";

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;
const isText = (node: Node): boolean =>
  node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;

const childrenOf = (parent: Element, ...names: string[]): Element[] =>
  [...parent.childNodes]
    .filter(isElement)
    .filter(({ localName }) => names.includes(localName ?? ""));

const allNamed = (root: Element, name: string): Element[] => [
  ...root.getElementsByTagNameNS("*", name),
];

function parseXml(text: string): Element {
  let fault = "";
  const parser = new DOMParser({
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, "\n"),
    onError(level, message) {
      // It would go on after an error, and guess.
      if (level === "warning" && message.includes("replacement character")) return;
      fault ||= message.split("\n")[0] ?? "";
      throw new Error(fault);
    },
  });
  try {
    const root = parser.parseFromString(text.trimStart(), "text/xml").documentElement;
    if (root?.localName === "xliff") return root;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const line = error.locator?.lineNumber;
    throw new UserError(
      `This file is not well-formed XML${line ? `, at line ${line}` : ""}: ${fault.slice(0, 200)}`,
    );
  }
  throw new UserError("This XML file is not XLIFF.");
}

function refuseDeep(parent: Node, depth = 0): void {
  if (depth > LIMITS.nesting) throw new UserError("This file's tags are nested too deeply.");
  for (let child = parent.firstChild; child; child = child.nextSibling)
    refuseDeep(child, depth + 1);
}

/** A placeholder may be empty, and stand for the one of its id in the source or in the unit's data. */
class UnitReader {
  damage: string | undefined;
  private readonly codes = new Map<string, string>();

  constructor(unit: Element) {
    for (const data of allNamed(unit, "data"))
      this.codes.set(`data ${data.getAttribute("id")}`, data.textContent ?? "");
  }

  text(parent: Element | undefined): string {
    return [...(parent?.childNodes ?? [])]
      .map((node) => (isElement(node) ? this.inline(node) : isText(node) ? node.nodeValue : ""))
      .join("");
  }

  private data(element: Element, attribute: string): string {
    return this.codes.get(`data ${element.getAttribute(attribute)}`) ?? "";
  }

  private inline(element: Element): string {
    const name = element.localName ?? "";
    const hex =
      /^x-char-([\da-f]{1,4})$/.exec(element.getAttribute("ctype") ?? "")?.[1] ??
      (name === "cp" ? element.getAttribute("hex") : null);
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    const inner = this.text(element);
    if (!/^(ph|x|bx|ex|bpt|ept|it|sc|ec)$/.test(name))
      return this.data(element, "dataRefStart") + inner + this.data(element, "dataRefEnd");
    const key = `${/^e/.test(name) ? "end" : "start"} ${element.getAttribute("id")}`;
    const code = inner || this.data(element, "dataRef") || this.codes.get(key);
    if (!code) this.damage = "It has a placeholder that stands for nothing in its source.";
    else if (!this.codes.has(key)) this.codes.set(key, code);
    return code ?? "";
  }
}

function readUnit(unit: Element, at: number): ReadRow {
  const reader = new UnitReader(unit);
  // XLIFF 2 cuts a unit into segments.
  const parts = unit.localName === "unit" ? childrenOf(unit, "segment", "ignorable") : [unit];
  const sources = parts.map((part) => reader.text(childrenOf(part, "source")[0]));
  const targets = parts.map((part, index) => {
    const [target] = childrenOf(part, "target");
    return !target && part.localName === "ignorable" ? (sources[index] ?? "") : reader.text(target);
  });
  const states = parts.map((part) => (part === unit ? childrenOf(unit, "target")[0] : part));
  const isPartial = targets.some((target, index) => !target && sources[index]?.trim());
  const damage = isPartial ? "Only some of its segments are translated." : reader.damage;
  return {
    row: at + 1,
    id: unit.getAttribute("id")?.trim() ?? "",
    source: sources.join("") || null,
    translation: targets.join(""),
    isApproved: /^(translated|reviewed|final|signed-off)$/.test(
      states[0]?.getAttribute("state") ?? "",
    ),
    fingerprint: unit.getAttribute("extradata") ?? "",
    ...(damage && { damage }),
  };
}

/** Reads XLIFF 1.2 and 2. */
export function readXliff(text: string): Omit<Sheet, "encoding"> {
  refuseMany(text, "<", LIMITS.sheetTags, "tags");
  const root = parseXml(text);
  refuseDeep(root);
  const units = [...allNamed(root, "trans-unit"), ...allNamed(root, "unit")];
  const category = childrenOf(root, "file")[0]?.getAttribute("category") ?? "";
  return { rows: units.map(readUnit), language: /^tl\/(.+)/.exec(category)?.[1] ?? null };
}
