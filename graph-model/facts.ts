import { dialogueLines } from "./dialogue-ids.ts";
import { isModulePath, isTranslationPath } from "./paths.ts";
import { collapsesAllWhitespace, engineText } from "./prose-value.ts";
import { type Place, placeOf, type Story } from "./story.ts";
import { definedLabel, walk } from "./walk.ts";

export interface Facts {
  labels: (Place & { name: string })[];
  jumps: (Place & { target: string | null })[];
  calls: (Place & { target: string | null })[];
  menus: (Place & { choices: string[] })[];
  dialogue: (Place & { id: string; who: string | null; what: string })[];
}

/** What the engine knows of a game once it has loaded the scripts. It loads modules only later, on request. */
export function collectFacts(story: Story): Facts {
  const facts: Facts = { labels: [], jumps: [], calls: [], menus: [], dialogue: [] };
  const collapseAll = collapsesAllWhitespace(story);
  const counts = (file: string): boolean => !isTranslationPath(file) && !isModulePath(file);
  for (const section of story.sections.values()) {
    if (!counts(section.file)) continue;
    walk(section.statements, (statement) => {
      if (statement.kind === "say") return;
      const place = placeOf(story, section, statement.span.line);
      const label = definedLabel(statement);
      if (label) facts.labels.push({ ...place, name: label.name });
      if (statement.kind === "jump" || statement.kind === "call") {
        const target = "name" in statement.target ? statement.target.name : null;
        facts[`${statement.kind}s`].push({ ...place, target });
      } else if (statement.kind === "menu") {
        const choices = statement.choices.filter((choice) => choice.block);
        facts.menus.push({
          ...place,
          choices: choices.map(({ text }) => engineText(section, text, collapseAll)),
        });
      }
    });
  }
  for (const { section, say, id, who, what } of dialogueLines(story)) {
    if (!counts(section.file)) continue;
    const { file, line } = placeOf(story, section, say.span.line);
    facts.dialogue.push({ file, line, id, who, what });
  }
  return facts;
}
