import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { ROOT } from "./programs.ts";

const DRAFTS = join(ROOT, "tests/fixtures/drafts");

const NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** The XML of a Word document's parts. */
export const word = {
  run: (text: string, mark = "") =>
    `<w:r>${mark && `<w:rPr><w:${mark}/></w:rPr>`}<w:t xml:space="preserve">${escaped(text)}</w:t></w:r>`,
  paragraph: (runs: string, style = "") =>
    `<w:p>${style && `<w:pPr><w:pStyle w:val="${style}"/></w:pPr>`}${runs}</w:p>`,
  line: (text: string, style = "") => word.paragraph(word.run(text), style),
  table: (rows: string[][]) =>
    `<w:tbl>${rows.map((row) => `<w:tr>${row.map((cell) => `<w:tc>${word.line(cell)}</w:tc>`).join("")}</w:tr>`).join("")}</w:tbl>`,
  footnote: '<w:r><w:footnoteReference w:id="1"/></w:r>',
  comment: '<w:r><w:commentReference w:id="1"/></w:r>',
};

export function docxOf(body: string, { footnote = "", comment = "", header = "" } = {}) {
  const part = (tag: string, inside: string) =>
    strToU8(`<w:${tag} ${NAMESPACE}>${inside}</w:${tag}>`);
  return zipSync(
    {
      "word/document.xml": part("document", `<w:body>${body}</w:body>`),
      "word/footnotes.xml": part(
        "footnotes",
        `<w:footnote w:id="1">${word.line(footnote)}</w:footnote>`,
      ),
      "word/comments.xml": part(
        "comments",
        `<w:comment w:id="1">${word.line(comment)}</w:comment>`,
      ),
      "word/header1.xml": part("hdr", word.line(header)),
    },
    { mtime: "2020-01-01" },
  );
}

const LETTER = docxOf(
  word.line("The attic", "Heading1") +
    word.paragraph(
      word.run("Mara:", "b") +
        word.run(" It is ") +
        word.run("hers", "i") +
        word.run(".") +
        word.comment,
    ) +
    word.line("TOM") +
    word.line("(quietly)") +
    word.paragraph(word.run("Put it back.") + word.footnote) +
    word.line("The stairs", "Heading1") +
    word.table([
      ["Mara", "Coming."],
      ["", "She does not move."],
    ]),
  { footnote: "He knows.", comment: "Too soon?", header: "Second draft" },
);

/** One draft of each kind, by its file's name. */
export const SAMPLE_DRAFTS: Record<string, Uint8Array> = {
  ...Object.fromEntries(
    ["script.txt", "novel.txt", "story.md", "film.fountain", "sugarcube.twee", "harlowe.html"].map(
      (name) => [name, readFileSync(join(DRAFTS, name))],
    ),
  ),
  "letter.docx": LETTER,
};
