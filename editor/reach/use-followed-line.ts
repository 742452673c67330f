import { useMemo } from "react";
import * as Y from "yjs";
import type { Target } from "../../analysis/index.ts";
import { countNewlines } from "../../importer/index.ts";
import { useSession } from "../session/index.ts";
import { useSettledStory } from "../workspace/index.ts";

/** A line, wherever edits above it have moved it since. Null once its section is gone. */
export function useFollowedLine(target: Target): Target | null {
  const { project } = useSession();
  const story = useSettledStory();
  const anchor = useMemo(() => {
    const text = project.section(target.section)?.text;
    const lines = text?.toString().split("\n", target.line + 1) ?? [];
    const margin = lines.pop()?.search(/\S|$/) ?? 0;
    const index = lines.reduce((sum, { length }) => sum + length + 1, margin);
    return text && Y.createRelativePositionFromTypeIndex(text, index);
  }, [project, target]);
  const now = anchor && Y.createAbsolutePositionFromRelativePosition(anchor, project.doc);
  const isThere = now && story.sections.has(target.section);
  const line = isThere ? countNewlines(now.type.toString(), 0, now.index) : null;
  return useMemo(() => (line === null ? null : { ...target, line }), [target, line]);
}
