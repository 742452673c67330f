import * as edit from "../../codegen/index.ts";
import type { Writer } from "./team.ts";

export const TRANSLATED = `define e = Character("Eve")

label start:
    e "Hello."
    menu:
        "Stay":
            jump parting
        "Go":
            jump parting

label parting:
    e "Goodbye."
    return
`;

export const startFrench = (writer: Writer) =>
  writer.run((draft) => edit.addLanguage(draft, "french"));

/** Translates a line or a choice, as the Translations panel does. */
export function translate(writer: Writer, source: string, words: string) {
  const { story } = writer.live;
  const line = edit.translatableLines(story).find(({ what }) => what === source);
  const string = edit.sourceStrings(story).find(({ what }) => what === source);
  writer.run((draft) =>
    line
      ? edit.translateLine(draft, "french", line, words)
      : edit.translateString(draft, "french", string, words),
  );
}
