import { type ReactNode, useMemo, useState } from "react";
import {
  asReplacement,
  type Draft,
  type Hit,
  matchesIn,
  mentionsOf,
  replaceMentions,
  searchStory,
} from "../../codegen/index.ts";
import type { Story } from "../../graph-model/index.ts";
import { useStory } from "../session/index.ts";
import { Checkbox, counted, ListRow, VirtualList } from "../ui/index.ts";
import { Excerpt, keyOf, toggled } from "./excerpt.tsx";

interface Mentions {
  /** The lines as they would read, each with a tick. Nothing until the name is changed. */
  readonly preview: ReactNode;
  replace(draft: Draft): number;
}

/** Offers to give a character's new name to the lines of the story that mention the old one. */
export function useMentions(old: string, typed: string): Mentions {
  const story = useStory();
  const [isWanted, setIsWanted] = useState(true);
  const [unticked, setUnticked] = useState<ReadonlySet<string>>(new Set());
  const name = typed.trim();
  // A name such as "???" or "[player]" is not one that the story calls anyone by.
  const isChanged = /^\p{L}/u.test(old) && name !== "" && name !== old;
  const query = useMemo(() => mentionsOf(old), [old]);
  const hits = useMemo(
    () => (isChanged ? searchStory(story, query) : []),
    [story, query, isChanged],
  );
  const isTicked = (hit: Hit): boolean => isWanted && !unticked.has(keyOf(hit));
  const chosenIn = (now: Story): Hit[] =>
    isChanged ? searchStory(now, query).filter(isTicked) : [];
  const row = (hit: Hit): ReactNode => (
    <ListRow
      wrap
      title={
        <Excerpt
          text={hit.text}
          matches={matchesIn(hit, query, asReplacement(name))}
          isReplaced={isTicked(hit)}
        />
      }
      detail={`${hit.file}:${hit.line}`}
      trailing={
        <input
          type="checkbox"
          className="search-tick"
          aria-label={`Replace in ${hit.file}, line ${hit.line}`}
          disabled={!isWanted}
          checked={isTicked(hit)}
          onChange={() => setUnticked(toggled(unticked, keyOf(hit)))}
        />
      }
    />
  );
  const preview = hits.length > 0 && (
    <>
      <Checkbox
        label={`Also change ${old} in ${counted(hits.length, "line")} of the story`}
        checked={isWanted}
        onChange={setIsWanted}
      />
      <div className="search-mentions" style={{ height: Math.min(hits.length, 3.5) * 52 }}>
        <VirtualList label="Mentions" items={hits} rowHeight={50}>
          {row}
        </VirtualList>
      </div>
    </>
  );
  return { preview, replace: (draft) => replaceMentions(draft, chosenIn(draft.story), old, name) };
}
