import type { Plan, SourceLocation } from "../../engine-runtime/index.ts";
import {
  type Place,
  perSection,
  placeOf,
  type Site,
  type Story,
  walk,
  withoutTags,
} from "../../graph-model/index.ts";
import { countNewlines } from "../../importer/index.ts";

/** A line, both as people name it and as the editor finds it. */
export interface Line extends Place {
  readonly spot: SourceLocation;
}

export const lineOf = (story: Story, { section, line }: Site): Line => ({
  ...placeOf(story, section, line),
  spot: { section: section.id, line },
});

const choicesIn = perSection(({ statements, text }) => {
  const choices: { first: number; last: number; text: string }[] = [];
  walk(statements, (menu) => {
    for (const { span, text: caption } of menu.kind === "menu" ? menu.choices : []) {
      const last = span.line + countNewlines(text, span.start, span.blockEnd - 1);
      choices.push({ first: span.line, last, text: withoutTags(caption.value) });
    }
  });
  return choices;
});

/** The words of the innermost choice that a line is in. */
export const choiceAround = ({ section, line }: Site): string | null =>
  choicesIn(section).findLast(({ first, last }) => first <= line && line <= last)?.text ?? null;

export const choicesOf = (plan: Plan): string[] =>
  plan.flatMap(({ menu, choice }) =>
    menu.kind === "menu" ? [withoutTags(menu.choices[choice]?.text.value ?? "")] : [],
  );
