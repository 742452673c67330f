import { visitDialogue } from "./dialogue-ids.ts";
import { isModulePath, isTranslationPath } from "./paths.ts";
import { type ParsedSection, type Place, placeOf, type Story } from "./story.ts";
import { collapsesAllWhitespace, engineText } from "./text/engine-text.ts";
import { definedLabel, walk } from "./walk.ts";

export interface Facts {
  labels: (Place & { name: string })[];
  jumps: (Place & { target: string | null })[];
  calls: (Place & { target: string | null })[];
  menus: (Place & { choices: string[] })[];
  dialogue: (Place & { id: string; who: string | null; what: string })[];
}

/**
 * What the engine knows of a game once it has loaded the scripts. It loads modules only later, on
 * request.
 */
export function collectFacts(story: Story): Facts {
  const facts: Facts = { labels: [], jumps: [], calls: [], menus: [], dialogue: [] };
  const collapseAll = collapsesAllWhitespace(story);
  const isStoryFile = (file: string): boolean => !isTranslationPath(file) && !isModulePath(file);
  for (const section of story.sections.values()) {
    if (!isStoryFile(section.file)) continue;
    const { file, line: firstLine } = placeOf(story, section, 0);
    walk(section.statements, (statement) => {
      if (statement.kind === "say") return;
      const line = firstLine + statement.span.line;
      const label = definedLabel(statement);
      if (label) facts.labels.push({ file, line, name: label.name });
      if (statement.kind === "jump" || statement.kind === "call") {
        const target = "name" in statement.target ? statement.target.name : null;
        (statement.kind === "jump" ? facts.jumps : facts.calls).push({ file, line, target });
      } else if (statement.kind === "menu") {
        const choices = statement.choices.filter((choice) => choice.block);
        facts.menus.push({
          file,
          line,
          choices: choices.map(({ text }) => engineText(section, text, collapseAll)),
        });
      }
    });
  }
  let current: ParsedSection | null = null;
  let top: Place | null = null;
  visitDialogue(story, ({ section, say, id, who, what }) => {
    if (section !== current) {
      current = section;
      top = isStoryFile(section.file) ? placeOf(story, section, 0) : null;
    }
    if (top) facts.dialogue.push({ file: top.file, line: top.line + say.span.line, id, who, what });
  });
  return facts;
}
