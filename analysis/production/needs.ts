import {
  compareText,
  type Declared,
  type FlowGraph,
  groupBy,
  loadedFiles,
  nodeAt,
  placeOf,
  type Site,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import { fold, projectImages } from "../../language/index.ts";
import type { Context, Lack } from "../checks/finding.ts";
import { missingFiles, missingSounds } from "../checks/rules/files.ts";
import { missingImpliedImages, missingNamedImages } from "../checks/rules/image-names.ts";
import { missingImages } from "../checks/rules/images.ts";
import { csvOf } from "../statistics/csv.ts";

/** A picture or a sound that the script uses and the game lacks. */
export interface Need extends Pick<Lack, "kind" | "name" | "isPath"> {
  readonly uses: readonly Site[];
  /** Where its path is spelled out, as offsets in sections. */
  readonly spellings: readonly (Site & { readonly from: number })[];
  /** The `Placeholder()` that stands in for it. */
  readonly placeholder: Declared | null;
}

export interface NeedList {
  /** The most used first. */
  readonly needs: readonly Need[];
  /** False if the game defines images or sounds where Forkline cannot see them. */
  readonly isComplete: boolean;
}

const RULES = [
  missingImages,
  missingNamedImages,
  missingImpliedImages,
  missingFiles,
  missingSounds,
];

/** `assets` are the game's files, with those in archives. */
export function needsOf(story: Story, flow: FlowGraph, assets: readonly string[]): NeedList {
  const sections = loadedFiles(story).flatMap((file) => file.sections);
  const hasHiddenScripts = assets.some((path) => /\.rpym?c?$/.test(path));
  const context: Context = { story, flow, assets, sections, hasHiddenScripts };
  const { uses, wordsOf, matching, computed } = projectImages(context);
  const shown = uses.flatMap((use) => {
    const words = wordsOf(use);
    const all = words ? matching(words) : [];
    const exact = all.filter((one) => one.words.length === words?.length);
    return (exact.length > 0 ? exact : all).map((definition) => ({ use, definition }));
  });
  const byFile = groupBy(shown, ({ definition }) => definition.file);
  const byName = groupBy(shown, ({ definition }) => definition.words.join(" "));

  const found = RULES.flatMap((rule) => rule(context)).flatMap(({ lacks, at }) =>
    lacks && "section" in at ? [{ ...lacks, site: { section: at.section, line: at.line } }] : [],
  );
  const groups = groupBy(
    found,
    ({ kind, name, isPath }) => `${kind} ${isPath ? fold(name) : name}`,
  );
  const missing = [...groups.values()].flatMap((all): Need[] => {
    const [first] = all;
    if (!first) return [];
    const { kind, name, isPath } = first;
    // An image statement only names its file. The uses that count are those of the image.
    const through = (isPath && byFile.get(name)) || [];
    const isDefinition = ({ section, line }: Site): boolean =>
      through.some(({ definition: { site } }) => site?.section === section && site.line === line);
    const direct = all.map(({ site }) => site).filter((site) => !isDefinition(site));
    const spellings = all.flatMap(({ site, from }) =>
      from === undefined ? [] : { ...site, from },
    );
    const sites = [...direct, ...through.map(({ use }) => use)];
    return [{ kind, name, isPath, uses: sites, spellings, placeholder: null }];
  });
  const placeholders = [...symbolsOf(story).images.values()]
    .filter(({ value }) => value.startsWith("Placeholder("))
    .map((placeholder): Need => {
      const { name, section, statement } = placeholder;
      const sites = byName.get(name)?.map(({ use }) => use);
      const own = [{ section, line: statement.span.line }];
      return { kind: "image", name, isPath: false, uses: sites ?? own, spellings: [], placeholder };
    });
  const needs = [...missing, ...placeholders].sort(
    (a, b) => b.uses.length - a.uses.length || compareText(a.name, b.name),
  );
  return { needs, isComplete: !hasHiddenScripts && !computed };
}

/** The labels, or else the files, in which something is used. */
export const scenesOf = (flow: FlowGraph, { uses }: Need): string[] => [
  ...new Set(uses.map((site) => nodeAt(flow, site)?.owner ?? site.section.file)),
];

export function needsCsv(story: Story, flow: FlowGraph, needs: readonly Need[]): string {
  const rows = needs.map((need) => {
    const places = need.uses.map(({ section, line }) => placeOf(story, section, line));
    const lines = places.map(({ file, line }) => `${file}:${line}`);
    return [need.kind, need.name, places.length, scenesOf(flow, need).join(", "), lines.join(", ")];
  });
  return csvOf([["Kind", "Name", "Uses", "Scenes", "Lines"], ...rows]);
}
