import { isTranslated } from "../../../codegen/index.ts";
import { dialogueLines, explicitIdsOf, groupBy } from "../../../graph-model/index.ts";
import { translationReports } from "../../translations/report.ts";
import { type Finding, placeName, type Rule } from "../finding.ts";

export const translations: Rule = ({ story, hasHiddenScripts }) => {
  if (!isTranslated(story)) return [];
  const reports = translationReports(story);
  const stale = reports.flatMap(({ language, rows }) =>
    rows.filter(({ state }) => state === "stale").map(({ original }) => ({ language, original })),
  );
  return [
    ...[...groupBy(stale, ({ original }) => original)].map(([original, found]): Finding => {
      const message = `This was reworded after it was translated into ${found.map(({ language }) => language).join(", ")}.`;
      return { code: "stale-translation", severity: "hint", message, at: original };
    }),
    ...reports.flatMap(({ language, orphans }) =>
      orphans.map((orphan): Finding => {
        const message = `The line that this ${language} translation was made for is gone, so players never see it.`;
        return {
          code: "orphan-translation",
          severity: hasHiddenScripts || orphan.kind === "string" ? "hint" : "warning",
          message,
          at: orphan,
        };
      }),
    ),
    ...reports.flatMap(({ language, duplicates }) =>
      duplicates.map(([first, other]): Finding => {
        const message = `There is already a ${language} translation of this at ${placeName(story, first)}.`;
        return {
          code: "duplicate-translation",
          severity: other.kind === "string" ? "error" : "warning",
          message,
          at: other,
        };
      }),
    ),
  ];
};

export const duplicateIds: Rule = ({ story }) => {
  const ids = story.files.flatMap(explicitIdsOf);
  if (new Set(ids).size === ids.length) return [];
  const lines = dialogueLines(story).filter(
    ({ say, section }) => say.id && !section.file.startsWith("tl/"),
  );
  return [...groupBy(lines, ({ id }) => id)].flatMap(([id, [first, ...others]]) =>
    others.map(({ section, say }): Finding => {
      const where =
        first && placeName(story, { section: first.section, line: first.say.span.line });
      return {
        code: "duplicate-id",
        severity: "error",
        message:
          first?.say === say
            ? `Each paragraph here is a line of its own, and all get the id ${id}. Write them as separate lines, or take the id off.`
            : `The line at ${where} also has the id ${id}.`,
        at: { section, line: say.span.line },
      };
    }),
  );
};
