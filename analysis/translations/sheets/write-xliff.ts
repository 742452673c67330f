import { DOMImplementation, type Element, XMLSerializer } from "@xmldom/xmldom";
import { groupBy, readMarkup } from "../../../graph-model/index.ts";
import type { TranslationState } from "../report.ts";
import { languageTag } from "./language-tag.ts";
import type { SheetRow } from "./sheet-rows.ts";

const NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2";

const STATES: Readonly<Record<TranslationState, string>> = {
  translated: "translated",
  stale: "needs-review-translation",
  same: "needs-translation",
  missing: "new",
};

/** What XML cannot hold, or reads as a line end. */
const UNWRITABLE = /((?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff])/u;

type Content = Element | string;

/** XLIFF 1.2, which every translation tool reads. Each variable and tag is a placeholder. */
export function writeXliff(
  rows: readonly SheetRow[],
  language: string,
  sourceLanguage: string,
): string {
  const document = new DOMImplementation().createDocument(NAMESPACE, "", null);
  const element = (name: string, attributes: Record<string, string>, ...content: Content[]) => {
    const made = document.createElementNS(NAMESPACE, name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    return filled(made, content);
  };
  const filled = (parent: Element, content: readonly Content[]): Element => {
    for (const one of content)
      if (one !== "")
        parent.appendChild(typeof one === "string" ? document.createTextNode(one) : one);
    return parent;
  };
  const block = (name: string, attributes: Record<string, string>, children: Element[]) =>
    filled(element(name, attributes), [...children.flatMap((child) => ["\n", child]), "\n"]);

  /** `ids` is shared by a source and its target, so that a tool can pair their placeholders. */
  const inline = (text: string, ids: Map<string, number>): Content[] => {
    const seen = new Map<string, number>();
    const idOf = (code: string): string => {
      seen.set(code, (seen.get(code) ?? 0) + 1);
      const key = `${seen.get(code)} ${code}`;
      if (!ids.has(key)) ids.set(key, ids.size + 1);
      return String(ids.get(key));
    };
    const plain = (words: string): Content[] =>
      words.split(UNWRITABLE).map((part, at) => {
        const ctype = `x-char-${part.charCodeAt(0).toString(16)}`;
        return at % 2 === 0 ? part : element("x", { id: idOf(part), ctype });
      });
    const content: Content[] = [];
    let done = 0;
    for (const markup of readMarkup(text)) {
      const isLone = markup.kind === "format" && markup.name === null;
      // Python fills in a string's %s or %d.
      const [format] = (isLone && /^%[-#0+.\d]*[a-zA-Z]/.exec(text.slice(markup.from))) || [];
      const code = format ?? text.slice(markup.from, markup.to);
      if (markup.kind === "unclosed" || (isLone && !format) || UNWRITABLE.test(code)) continue;
      content.push(
        ...plain(text.slice(done, markup.from)),
        element("ph", { id: idOf(code) }, code),
      );
      done = markup.from + code.length;
    }
    return [...content, ...plain(text.slice(done))];
  };

  const unit = (row: SheetRow): Element => {
    const ids = new Map<string, number>();
    const notes = (["speaker", "scene", "before"] as const)
      .filter((name) => row[name])
      .map((name) =>
        element("note", { from: name }, row[name].replace(new RegExp(UNWRITABLE, "gu"), " ")),
      );
    return block(
      "trans-unit",
      { id: row.id, extradata: row.fingerprint, "xml:space": "preserve" },
      [
        element("source", {}, ...inline(row.source, ids)),
        element("target", { state: STATES[row.state] }, ...inline(row.translation, ids)),
        ...notes,
      ],
    );
  };
  const about = {
    datatype: "plaintext",
    "source-language": languageTag(sourceLanguage),
    "target-language": languageTag(language),
    category: `tl/${language}`,
  };
  const byFile = rows.length > 0 ? [...groupBy(rows, ({ file }) => file)] : [["", []] as const];
  const files = byFile.map(([original, own]) =>
    block("file", { original, ...about }, [block("body", {}, own.map(unit))]),
  );
  const root = block("xliff", { version: "1.2" }, files);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(root)}\n`;
}
