import { useEffect, useMemo } from "react";
import { memoized, type Story } from "../../../graph-model/index.ts";
import { useSession } from "../../session/index.ts";
import { isExit } from "../model/places.ts";
import type { Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { useReadingView } from "./reading-view.ts";
import { chapterSections, type Route, routeThrough } from "./route.ts";

export interface Shown {
  readonly sections: readonly string[];
  /** The labels that a route does not go on to, by the section that could. */
  readonly passed: ReadonlyMap<string, ReadonlySet<string>>;
}

const NO_TURNS: Route["turns"] = new Map();

/** The sections to show around the open one. `story` is asked for only when typing has paused. */
export function useShownSections(story: Story, open: string): Shown {
  const { live } = useSession();
  const extent = useReadingView((view) => view.extent);
  const wanted = useReadingView((view) => view.turns);
  const { sections, turns } = useMemo((): Route => {
    if (extent === "route") return routeThrough(live.flow, open, wanted);
    return {
      sections: extent === "chapter" ? chapterSections(live.story, open) : [open],
      turns: NO_TURNS,
    };
  }, [live, extent !== "label" && story, open, extent, wanted]);
  // The route stays as it is while the caret moves along it.
  useEffect(() => {
    if ([...turns].some(([from, to]) => wanted.get(from) !== to))
      useReadingView.setState({ turns: new Map([...wanted, ...turns]) });
  }, [turns]);
  return useMemo(() => {
    const { edges = [], nodes = undefined } = turns.size > 0 ? live.flow : {};
    const passed = new Map<string, Set<string>>();
    for (const { kind, site, target, label } of edges) {
      const { id } = site.section;
      const leadsTo = nodes?.get(target)?.section.id;
      if (kind === "jump" && label && turns.has(id) && leadsTo !== turns.get(id) && leadsTo !== id)
        passed.set(id, (passed.get(id) ?? new Set<string>()).add(label));
    }
    return { sections, passed };
  }, [live, sections, turns]);
}

/** Gives a test for the rows of choices and branches that leave a route. */
export function asideRows(model: ScreenplayModel, { passed }: Shown): (row: Row) => boolean {
  const keysIn = memoized((rows: readonly Row[]): Set<number> => {
    const names = passed.get(rows[0]?.section.id ?? "");
    const keys = new Set<number>();
    for (const [at, row] of rows.entries()) {
      const { statement } = row;
      const target = isExit(row) && "target" in statement ? statement.target : null;
      if (!target || !("name" in target) || !names?.has(target.name)) continue;
      const head = rows.findLastIndex(({ depth }, index) => index < at && depth < row.depth);
      for (const { key } of rows.slice(head < 0 ? at : head, at + 1)) keys.add(key);
    }
    return keys;
  });
  return (row) => passed.has(row.section.id) && keysIn(model.rowsIn(row.section.id)).has(row.key);
}
