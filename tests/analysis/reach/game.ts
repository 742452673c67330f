import { labelsIn } from "../../../language/index.ts";
import { projectOf } from "../../support/scripts.ts";

export function gameOf(script: Parameters<typeof projectOf>[0], assets: string[] = []) {
  const { story } = projectOf(script).live;
  const sections = [...story.sections.values()];
  return {
    story,
    assets,
    label(name: string) {
      const { section, line } = sections.flatMap(labelsIn).find((one) => one.name === name);
      return { section: section.id, line };
    },
    /** The first line that holds some text. */
    line(holding: string) {
      const section = sections.find(({ text }) => text.includes(holding));
      const line = section.text.split("\n").findIndex((one) => one.includes(holding));
      return { section: section.id, line };
    },
  };
}
