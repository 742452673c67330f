import "./search.css";
import { useState } from "react";
import { isTranslationPath } from "../../graph-model/index.ts";
import type { Use } from "../../language/index.ts";
import { Button, ListRow, SectionTitle } from "../ui/index.ts";
import { reveal } from "../workspace/index.ts";

const PAGE = 50;

interface UseListProps {
  title: string;
  uses: readonly Use[];
  /** Said when there are none. Without it, an empty list is left out. */
  none?: string;
  onOpen?: () => void;
}

/** Places in the script, each of which opens with a click. */
export function UseList({ title, uses, none, onOpen }: UseListProps) {
  const [limit, setLimit] = useState(PAGE);
  const lines = [...new Map(uses.map((use) => [`${use.file}:${use.line}`, use]))];
  if (lines.length === 0 && !none) return null;
  const open = (use: Use): void => {
    onOpen?.();
    reveal(use, use.doubt ? { tab: "script" } : {});
  };
  return (
    <section className="use-list" aria-label={title}>
      <SectionTitle>
        {title} · {lines.length}
      </SectionTitle>
      {lines.length === 0 && <p className="muted">{none}</p>}
      {lines.slice(0, limit).map(([place, use]) => (
        <ListRow
          key={place}
          title={<code>{use.text}</code>}
          detail={use.doubt ? `${place} · ${use.doubt}` : place}
          onClick={() => open(use)}
        />
      ))}
      {lines.length > limit && (
        <Button size="small" variant="ghost" onClick={() => setLimit(limit * 4)}>
          Show more
        </Button>
      )}
    </section>
  );
}

/** Translations repeat the story's lines, so theirs are left out. */
export const certainUses = (uses: readonly Use[], role?: Use["role"]): Use[] =>
  uses.filter(
    (use) =>
      use.doubt === null &&
      !isTranslationPath(use.file) &&
      (role ? use.role === role : use.role !== "defines"),
  );

export const doubtfulUses = (uses: readonly Use[]): Use[] =>
  uses.filter(({ doubt }) => doubt !== null);
