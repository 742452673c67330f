import * as v from "valibot";
import { COLORS, compareText, newId, type ProjectDocument } from "../../graph-model/index.ts";
import { isSame, openingLabel, putNote, setIfChanged } from "../../importer/index.ts";
import { nodeKeys } from "./node-keys.ts";

/** Version 2 adds groups. A file without any is written as 1, which earlier releases read too. */
const LAYOUT_VERSIONS = [1, 2] as const;

const coordinate = v.pipe(v.number(), v.finite(), v.transform(Math.round));
const color = v.optional(v.picklist(COLORS));
const NODE = v.object({
  x: v.optional(coordinate),
  y: v.optional(coordinate),
  color,
  tags: v.optional(v.array(v.string())),
  group: v.optional(v.string()),
});
const GROUP = v.object({ name: v.string(), color, parent: v.optional(v.string()) });
const NOTE = v.object({ x: coordinate, y: coordinate, color, text: v.string() });
const entries = <Entry extends v.GenericSchema>(entry: Entry) =>
  v.pipe(
    // valibot's record would drop a label named "constructor".
    v.custom<object>((value) => typeof value === "object" && value !== null),
    v.transform((value) => new Map(Object.entries(value))),
    v.map(v.string(), entry),
  );
const FILE = v.object({
  version: v.picklist(LAYOUT_VERSIONS),
  nodes: entries(NODE),
  notes: entries(NOTE),
  groups: v.optional(entries(GROUP), {}),
});

/** Places, colours, tags, notes and groups, by names that mean the same in every clone of a game. */
export type Layout = Omit<v.InferOutput<typeof FILE>, "version">;

export const NO_LAYOUT: Layout = { nodes: new Map(), notes: new Map(), groups: new Map() };

/**
 * Null if it cannot be read, as when it holds git's conflict markers or a newer Forkline wrote it.
 */
export function parseLayout(bytes: Uint8Array): Layout | null {
  try {
    return v.parse(FILE, JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return null;
  }
}

/** One sorted line an entry, so that a moved node is a one-line diff. */
export function printLayout({ nodes, notes, groups }: Layout): string {
  const block = (map: ReadonlyMap<string, object>): string => {
    const sorted = [...map].sort(([a], [b]) => compareText(a, b));
    const lines = sorted.map(
      ([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`,
    );
    return lines.length > 0 ? `{\n${lines.join(",\n")}\n  }` : "{}";
  };
  const grouping = groups.size > 0 ? `,\n  "groups": ${block(groups)}` : "";
  return `{\n  "version": ${grouping ? 2 : 1},\n  "nodes": ${block(nodes)},\n  "notes": ${block(notes)}${grouping}\n}\n`;
}

/** Each section's name: its label, or where that is not enough, its file too. */
function sectionNames(project: ProjectDocument): Map<string, string> {
  const names = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const [file, sections] of project.scripts()) {
    for (const { id, text } of sections) {
      const label = openingLabel(text.toString()) ?? "";
      const name =
        label === "" || label.startsWith(".") ? `${file.replaceAll("~", "-")}:${label}` : label;
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      names.set(id, count > 1 ? `${name}#${count}` : name);
    }
  }
  return names;
}

/**
 * A node's id is its section's, with a suffix for a menu or a branch. Stand-ins for targets belong
 * to no section.
 */
function translate(id: string, heads: ReadonlyMap<string, string>): string | null {
  const [head = ""] = id.split("~");
  const known = heads.get(head);
  if (known !== undefined) return known + id.slice(head.length);
  return /^(screen|missing)~/.test(id) ? id : null;
}

export function layoutOf(project: ProjectDocument): Layout {
  const names = sectionNames(project);
  const keyOf = nodeKeys(project, (id) => translate(id, names));
  const layout: Layout = { nodes: new Map(), notes: new Map(), groups: new Map() };
  for (const id of new Set([...project.positions.keys(), ...project.marks.keys()])) {
    const key = keyOf(id);
    const node = v.safeParse(NODE, { ...project.positions.get(id), ...project.marks.get(id) });
    if (key === null || !node.success) continue;
    if (node.output.tags?.length === 0) node.output.tags = undefined;
    if (Object.values(node.output).some((value) => value !== undefined))
      layout.nodes.set(key, node.output);
  }
  for (const [id, value] of project.allNotes()) {
    const note = v.safeParse(NOTE, value);
    if (note.success) layout.notes.set(id, note.output);
  }
  for (const [id, value] of project.groups) {
    const group = v.safeParse(GROUP, value);
    if (group.success) layout.groups.set(id, group.output);
  }
  return layout;
}

/** Takes over what changed in the file. A note that was rewritten on both sides becomes two. */
export function mergeLayout(project: ProjectDocument, base: Layout, theirs: Layout): void {
  const ids = new Map([...sectionNames(project)].map(([id, name]) => [name, id]));
  for (const [key, { x, y, ...marks }] of theirs.nodes) {
    const id = translate(key, ids);
    const was = base.nodes.get(key);
    if (id === null) continue;
    if (x !== undefined && y !== undefined && (x !== was?.x || y !== was.y))
      setIfChanged(project.positions, id, { x, y });
    if (!isSame([marks.color, marks.tags, marks.group], [was?.color, was?.tags, was?.group]))
      setIfChanged(project.marks, id, marks as never);
  }
  for (const id of new Set([...base.groups.keys(), ...theirs.groups.keys()]))
    if (!isSame(base.groups.get(id), theirs.groups.get(id)))
      setIfChanged(project.groups, id, theirs.groups.get(id) as never);
  for (const id of new Set([...base.notes.keys(), ...theirs.notes.keys()])) {
    const was = base.notes.get(id);
    const ours = project.note(id);
    const their = theirs.notes.get(id);
    if (isSame(was, their)) continue;
    if (ours && ours.text !== was?.text && ours.text !== their?.text)
      putNote(project, newId(), { ...ours, y: ours.y + 40 });
    putNote(project, id, their as never);
  }
}
