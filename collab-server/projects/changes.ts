import { groupBy, plainText } from "../../graph-model/index.ts";
import { openingLabel, type SnapshotSection } from "../../importer/index.ts";
import type { Snapshot } from "../../merge/index.ts";
import type { Changes, FileChange, SectionChange } from "../protocol.ts";

const GLOBAL_LABEL = /^[ \t]*label[ \t]+([^\s.:(]+)/gm;

/** Each section's label or else its file, by id. Many local labels share a name, so those are in full. */
export function titlesOf({ sections }: Snapshot): Map<string, string> {
  const owners = new Map<string, string>();
  return new Map(
    sections.map(({ id, file, runs }) => {
      const text = plainText(runs);
      const label = openingLabel(text);
      const title = label?.startsWith(".") ? (owners.get(file) ?? "") + label : (label ?? file);
      for (const [, name = ""] of text.matchAll(GLOBAL_LABEL)) owners.set(file, name);
      return [id, title];
    }),
  );
}

function fileChanges(
  before: ReadonlyMap<string, string>,
  after: ReadonlyMap<string, string>,
): FileChange[] {
  return [...new Set([...before.keys(), ...after.keys()])].sort().flatMap((path): FileChange[] => {
    if (before.get(path) === after.get(path)) return [];
    return [{ path, kind: !before.has(path) ? "added" : after.has(path) ? "changed" : "removed" }];
  });
}

function scriptTexts({ files, sections }: Snapshot): Map<string, string> {
  const texts = new Map(Object.keys(files).map((path) => [path, ""]));
  for (const { file, runs } of sections) texts.set(file, texts.get(file) + plainText(runs));
  return texts;
}

const revisions = ({ assets }: Snapshot): Map<string, string> =>
  new Map(Object.entries(assets).map(([path, asset]) => [path, String(asset?.revision)]));

/** A label that was deleted in the Script tab leaves a blank section, which counts as none. */
const writtenSections = ({ sections }: Snapshot): Map<string, SnapshotSection> =>
  new Map(sections.filter(({ runs }) => plainText(runs).trim() !== "").map((one) => [one.id, one]));

const contentOf = ({ file, runs }: SnapshotSection): string =>
  `${file}\n${plainText(runs).replace(/^\n+|\n+$/g, "")}`;

/** A label that was cut and pasted back is a new section, but no change. Gives both of each pair. */
function putBackAsItWas(
  gone: readonly SnapshotSection[],
  come: readonly SnapshotSection[],
): Set<SnapshotSection> {
  const unpaired = groupBy(gone, contentOf);
  return new Set(
    come.flatMap((section) => {
      const old = unpaired.get(contentOf(section))?.pop();
      return old ? [old, section] : [];
    }),
  );
}

/** The difference between two snapshots, by section. */
export function changesBetween(
  before: Snapshot,
  after: Snapshot,
  authorsOf: (section: string) => readonly string[] = () => [],
): Changes {
  const earlier = writtenSections(before);
  const later = writtenSections(after);
  const gone = [...earlier.values()].filter(({ id }) => !later.has(id));
  const come = [...later.values()].filter(({ id }) => !earlier.has(id));
  const putBack = putBackAsItWas(gone, come);
  const titles = new Map([...(gone.length > 0 ? titlesOf(before) : []), ...titlesOf(after)]);
  const either = [...later.values(), ...gone].filter((section) => !putBack.has(section));
  const sections = either.flatMap((section): SectionChange[] => {
    const was = earlier.get(section.id);
    const is = later.get(section.id);
    const texts = { before: plainText(was?.runs ?? []), after: plainText(is?.runs ?? []) };
    // The blank lines around a label change when one is added beside it.
    if (was && is && contentOf(was) === contentOf(is)) return [];
    const kind = !was ? "added" : is ? "changed" : "removed";
    const { id, file } = section;
    const movedFrom = was && was.file !== file ? was.file : null;
    return [
      {
        section: id,
        title: titles.get(id) ?? file,
        kind,
        file,
        movedFrom,
        ...texts,
        authors: authorsOf(id),
      },
    ];
  });
  return {
    sections,
    scripts: fileChanges(scriptTexts(before), scriptTexts(after)),
    assets: fileChanges(revisions(before), revisions(after)),
  };
}
