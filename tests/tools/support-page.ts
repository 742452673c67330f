// The manual's page on what the preview does with each name. `npm run support` writes it.
import {
  CURRENT_RELEASE,
  groupBy,
  listedName,
  listedNames,
  namesInRow,
  previewOf,
  SUPPORT_ROWS,
  type SupportRow,
} from "../../graph-model/index.ts";

const WIDTH = 140;

/** The manual's names of Python. It also describes the variables that a game's gui.rpy defines. */
const documented = listedNames().filter(
  ({ name, kind, page }) =>
    page && listedName(name)?.kind === kind && !(name.startsWith("gui.") && kind === "variable"),
);

function wrapped(words: readonly string[]): string {
  const lines = [""];
  for (const word of words) {
    const last = lines.at(-1) ?? "";
    if (last.length + word.length >= WIDTH) lines.push(word);
    else lines[lines.length - 1] = last ? `${last} ${word}` : word;
  }
  return lines.join("\n");
}

const list = (names: readonly string[]): string =>
  wrapped(`${names.map((name) => `\`${name}\``).join(", ")}.`.split(" "));

function topics(preview: SupportRow["preview"]): string[] {
  const rows = SUPPORT_ROWS.filter((row) => row.preview === preview);
  return [...groupBy(rows, ({ topic }) => topic)].map(
    ([topic, own]) => `### ${topic}\n\n${list(own.flatMap(namesInRow).sort())}`,
  );
}

const having = (preview: string) => documented.filter(({ name }) => previewOf(name) === preview);

export function supportPage(): string {
  const playing = groupBy(having("plays"), ({ page }) => page);
  const parts = [
    "<!-- Written by `npm run support`, from graph-model/engine-api/support-rows.ts. -->",
    "# The engine's names in the preview",
    `Ren'Py ${CURRENT_RELEASE}'s manual has ${documented.length} functions, classes, methods, variables and settings. In [the preview](preview.md), ` +
      `${having("plays").length} play,\n${having("no effect").length} have no effect on purpose, and ${having("not supported").length} are not supported. ` +
      "A name that plays may still ignore one of its arguments.",
    "A name that no release since 6.18 has raises an error, as it does in the engine. One that the engine has and the manual leaves out does not:\n" +
      "a function plays or gives a notice, and a setting is accepted. So is any name inside the engine's own modules, such as `renpy.display`,\n" +
      "`layout`, `theme` and `pygame`. Below, a namespace or a class stands for all of its members.",
    "## Not supported",
    "Each gives one notice with its line: a function when it is called, an action when it runs, a displayable when it is shown, and a setting\n" +
      "when the game changes it. A game's own `periodic` method gives one when its button or bar is shown, and `replaces` gives none.",
    ...topics("not supported"),
    "## No effect",
    "These are accepted without a notice.",
    ...topics("no effect"),
    "## Plays",
    "By the page of Ren'Py's manual that describes them.",
    ...[...playing]
      .sort(([a = ""], [b = ""]) => (a < b ? -1 : 1))
      .map(([page, own]) => `### \`${page}\`\n\n${list(own.map(({ name }) => name))}`),
  ];
  return `${parts.join("\n\n")}\n`;
}
