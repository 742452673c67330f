import { createInterface } from "node:readline/promises";
import {
  type Coverage,
  coverageOf,
  type Match,
  matchOrphans,
  type Original,
  reattach,
  sureLinks,
  type Translation,
  translationReports,
} from "../../analysis/index.ts";
import {
  describeIdRules,
  groupBy,
  idRules,
  placeOf,
  type Story,
  UserError,
} from "../../graph-model/index.ts";
import { openToEdit } from "../edit-game.ts";
import { openStory } from "../open-story.ts";
import { plural, print, printJson, reportLoadProblems, warn } from "../output.ts";
import { exportFile, type FileOptions, importFile } from "./translation-files.ts";

export interface TranslationOptions extends FileOptions {
  readonly export?: string;
  readonly import?: string;
  readonly fix?: boolean;
}

type Link = [Translation, Original];

function whereIs(story: Story, { section, line }: Original | Translation): string {
  return `${section.file}:${placeOf(story, section, line).line}`;
}

/** Asks once for each lost line, whatever number of languages translate it. */
async function askAbout(story: Story, matches: readonly Match[]): Promise<Link[]> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const links: Link[] = [];
  const taken = new Set<string>();
  const slot = (language: string, { key }: Original): string => `${language} ${key}`;
  try {
    for (const group of groupBy(matches, ({ orphan }) => orphan.key).values()) {
      const [{ language, orphan, candidates }] = group as [Match];
      const open = candidates.filter((line) => !taken.has(slot(language, line)));
      if (open.length === 0) continue;
      warn(
        `\n${whereIs(story, orphan)} translates: ${orphan.from ?? orphan.key}\n  ${language}: ${orphan.text}`,
      );
      for (const [at, line] of open.entries())
        warn(`  ${at + 1}. ${whereIs(story, line)}: ${line.what}`);
      const line =
        open[Number(await terminal.question("Which line is it now? (Enter for none) ")) - 1];
      for (const match of group) {
        if (!line || !match.candidates.includes(line) || taken.has(slot(match.language, line)))
          continue;
        taken.add(slot(match.language, line));
        links.push([match.orphan, line]);
      }
    }
  } finally {
    terminal.close();
  }
  return links;
}

async function fix(game: string, options: TranslationOptions): Promise<number> {
  const { live, save } = await openToEdit(game, "--fix", options);
  const matches = matchOrphans(live.story, translationReports(live.story));
  const canAsk = process.stdin.isTTY && process.stderr.isTTY && !options.json;
  const links = [
    ...sureLinks(matches),
    ...(canAsk
      ? await askAbout(
          live.story,
          matches.filter(({ sure }) => !sure),
        )
      : []),
  ];
  if (links.length > 0) await save((draft) => reattach(draft, links));
  return links.length;
}

function describe(
  language: string,
  { total, translated, stale, same, missing, orphaned }: Coverage,
): string {
  const counts = Object.entries({
    "to review": stale,
    "same as the original": same,
    missing,
    orphaned,
  });
  const rest = counts
    .flatMap(([name, count]) => (count > 0 ? [`, ${count} ${name}`] : []))
    .join("");
  return `${language}: ${Math.floor((100 * translated) / Math.max(total, 1))}%, ${translated} of ${total} translated${rest}`;
}

export async function translations(game: string, options: TranslationOptions): Promise<number> {
  if (options.export !== undefined) return exportFile(game, options.export, options);
  if (options.import !== undefined) return importFile(game, options.import, options);
  if (options.language !== undefined || options.dryRun)
    throw new UserError("--language and --dry-run go with --export FILE or --import FILE.");
  const fixed = options.fix ? await fix(game, options) : 0;
  const opened = await openStory(game, options);
  const { story } = opened;
  const reports = translationReports(story);
  const matches = matchOrphans(story, reports);
  if (options.json) {
    const placed = (item: Original | Translation) => ({
      ...placeOf(story, item.section, item.line),
      id: item.kind === "dialogue" ? item.key : null,
    });
    const orphans = matches.map(({ language, orphan, sure, candidates }) => ({
      language,
      ...placed(orphan),
      source: orphan.from,
      text: orphan.text,
      sure,
      candidates: candidates.map((line) => ({ ...placed(line), what: line.what })),
    }));
    printJson({
      languages: reports.map((report) => ({ language: report.language, ...coverageOf(report) })),
      ids: idRules(story),
      fixed,
      orphans,
    });
    return reportLoadProblems(opened);
  }
  warn(`${describeIdRules(idRules(story))} To name another release, add --renpy 8.3.4.`);
  if (options.fix) print(`Re-attached ${plural(fixed, "translation")}.`);
  if (reports.length === 0) print("This game has no translations.");
  for (const report of reports) print(describe(report.language, coverageOf(report)));
  for (const {
    orphan,
    sure,
    candidates: [line],
  } of matches) {
    const guess = line
      ? `${sure ? "is now" : "may be"} ${whereIs(story, line)}`
      : "matches no line";
    print(`${whereIs(story, orphan)}: ${JSON.stringify(orphan.from ?? orphan.key)} ${guess}`);
  }
  if (matches.some(({ candidates }) => candidates.length > 0)) {
    warn(
      options.fix
        ? "To settle the unsure matches, run this in a terminal or open the editor."
        : "Add --fix to re-attach them.",
    );
  }
  return reportLoadProblems(opened);
}
