import type { FlowGraph, ParsedSection, Place, Story } from "../../graph-model/index.ts";
import type { Use } from "../../language/index.ts";

/** A way in which an edit may break the game, or change a route that it was not asked to. */
export interface Risk {
  /** A gesture that has shown the writer all risks of a kind can accept that kind. */
  readonly kind: "missing label" | "doubtful use" | "other";
  readonly reason: string;
}

/** A story before or after an edit. */
export interface Version {
  readonly story: Story;
  readonly flow: FlowGraph;
  readonly assets: readonly string[];
  /** The sections of the game's own language that the other version does not have. */
  readonly changed: readonly ParsedSection[];
}

export interface Edit {
  readonly before: Version;
  readonly after: Version;
  /** It only gives every use of a name another name. */
  readonly isRename?: boolean;
}

export const risk = (reason: string, kind: Risk["kind"] = "other"): Risk => ({ kind, reason });

export const where = ({ file, line }: Place): string => `${file}, line ${line}`;

/** For a place that still names something after it is gone. */
export function stillNamed(name: string, use: Use, kind: Risk["kind"] = "other"): Risk {
  return use.doubt === null
    ? risk(`${where(use)} still needs ${name}: ${use.text}`, kind)
    : risk(`${where(use)} may still mean ${name}: ${use.text}`, "doubtful use");
}

/** Something wrong with one version. Its key does not change when its line moves. */
export interface Fault extends Risk {
  readonly key: string;
}

/** The faults that an edit adds. It adds none if it only gives the old ones other names. */
export function addedFaults(edit: Edit, find: (version: Version) => Fault[]): Risk[] {
  const after = find(edit.after);
  const before = after.length > 0 ? find(edit.before).map(({ key }) => key) : [];
  if (after.length <= before.length) return [];
  return after.filter(({ key }) => {
    const at = before.indexOf(key);
    if (at >= 0) before.splice(at, 1);
    return at < 0;
  });
}
