import { type ParsedSection, perFile, perSection } from "../../graph-model/index.ts";
import { countNewlines } from "../../importer/index.ts";

/** Part of a section's text. */
export interface Extent {
  readonly section: ParsedSection;
  readonly from: number;
  readonly to: number;
}

export interface GitSide {
  /** What git wrote after its marker: a branch, a commit or a stash. */
  readonly name: string;
  readonly script: string;
  /** A side that holds whole labels lies in several sections. */
  readonly extents: readonly Extent[];
}

/**
 * What git leaves in a file that it could not merge. It is not script, so the game does not start
 * until it is settled.
 */
export interface GitConflict extends Extent {
  readonly kind: "git";
  /** From 0 within the section that it starts in. */
  readonly line: number;
  readonly ours: GitSide;
  readonly theirs: GitSide;
  /** The marker lines, and the common ancestor's lines where git shows them. */
  readonly markers: readonly Extent[];
}

interface Marker extends Extent {
  readonly sign: string;
  readonly size: number;
  readonly name: string;
}

/** Git writes seven signs, or more where `conflict-marker-size` says so. */
const MARKER = /^(<{7,}|\|{7,}|={7,}|>{7,})(?: (.*))?(?:\n|$)/gm;

const mayOpenConflict = perSection(({ text }) => text.includes("<<<<<<<"));

const markersIn = perSection((section): Marker[] =>
  Array.from(section.text.matchAll(MARKER), ({ 0: line, 1: signs = "", 2: name = "", index }) => ({
    section,
    from: index,
    to: index + line.length,
    sign: signs.charAt(0),
    size: signs.length,
    name: name.trim(),
  })),
);

function between(sections: readonly ParsedSection[], above: Extent, below: Extent): Extent[] {
  return sections
    .slice(sections.indexOf(above.section), sections.indexOf(below.section) + 1)
    .map((section) => ({
      section,
      from: section === above.section ? above.to : 0,
      to: section === below.section ? below.from : section.text.length,
    }));
}

export const gitConflictsIn = perFile(({ sections }): GitConflict[] => {
  const conflicts: GitConflict[] = [];
  if (!sections.some(mayOpenConflict)) return conflicts;
  const sideOf = (name: string, above: Marker, below: Marker): GitSide => {
    const extents = between(sections, above, below);
    return {
      name,
      extents,
      script: extents.map(({ section, from, to }) => section.text.slice(from, to)).join(""),
    };
  };
  let open: Marker[] = [];
  for (const marker of sections.flatMap(markersIn)) {
    if (marker.sign === "<") open = [marker];
    else if (marker.size === open[0]?.size) open.push(marker);
    if (marker.sign !== ">" || !/^<\|?=>$/.test(open.map(({ sign }) => sign).join(""))) continue;
    const [first = marker, second = marker] = open;
    const middle = open.at(-2) ?? marker;
    const { section, from } = first;
    conflicts.push({
      kind: "git",
      section,
      from,
      to: marker.section === section ? marker.to : section.text.length,
      line: countNewlines(section.text, 0, from),
      ours: sideOf(first.name, first, second),
      theirs: sideOf(marker.name, middle, marker),
      markers: [...open, ...(second === middle ? [] : between(sections, second, middle))],
    });
    open = [];
  }
  return conflicts;
});
