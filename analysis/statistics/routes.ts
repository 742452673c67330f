import {
  type FlowGraph,
  nodeAt,
  type Place,
  type Story,
  sectionAt,
  withoutTags,
} from "../../graph-model/index.ts";
import { type Count, countOf, NARRATOR, type NamedCount, sumOf, totalsBy } from "./counts.ts";

/** A line as the player saw it, or with `picked` the choice that they made. */
export interface RouteLine extends Place {
  readonly who: string | null;
  readonly what: string;
  readonly picked?: boolean;
}

export interface PlayedRoute {
  readonly title: string;
  readonly lines: readonly RouteLine[];
}

export function routeStatistics({
  lines,
}: PlayedRoute): Count & { readonly characters: NamedCount[] } {
  const counts = lines.map((line) => ({ ...line, ...countOf(line.what, Number(!line.picked)) }));
  const spoken = counts.filter(({ picked }) => !picked);
  const characters = totalsBy(spoken, ({ who }) => withoutTags(who ?? NARRATOR)).sort(
    (a, b) => b.words - a.words,
  );
  return { ...sumOf(counts), characters };
}

/**
 * A route as plain text to read: a heading for each label, speakers above their lines, and the
 * choices made.
 */
export function routeScreenplay(
  story: Story,
  flow: FlowGraph,
  { title, lines }: PlayedRoute,
): string {
  const paragraphs = [title];
  let label: string | null = null;
  for (const line of lines) {
    const site = sectionAt(story, line);
    const owner: string | null = (site && nodeAt(flow, site)?.owner) ?? label;
    if (owner !== null && owner !== label)
      paragraphs.push(`\n${owner}\n${"-".repeat(owner.length)}`);
    label = owner;
    const text = withoutTags(line.what);
    if (line.picked) paragraphs.push(`> ${text}`);
    else
      paragraphs.push(
        line.who ? `${withoutTags(line.who).toUpperCase()}\n${text.replace(/^/gm, "    ")}` : text,
      );
  }
  return `${paragraphs.join("\n\n")}\n`;
}
