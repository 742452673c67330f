import "./catalog-panel.css";
import { ArrowLeft } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { bestMatches } from "./best-matches.ts";
import { IconButton } from "./button.tsx";
import { ListRow, PanelBody, PanelHeader } from "./content.tsx";
import { TextField } from "./fields.tsx";
import { VirtualList } from "./virtual-list.tsx";

export interface CatalogEntry {
  readonly id: string;
  readonly label: string;
  readonly detail?: string;
  readonly leading?: ReactNode;
  readonly trailing?: ReactNode;
}

interface CatalogProps {
  title: string;
  /** Buttons in the header of the list. */
  actions: ReactNode;
  /** Between the header and the list. */
  above?: ReactNode;
  entries: readonly CatalogEntry[];
  empty: ReactNode;
  selected: string | null;
  onSelect: (id: string | null) => void;
  /** The page of the selected entry. */
  children: ReactNode;
}

const FEWEST_TO_FILTER = 8;

/** A side panel that lists things, and shows one of them at a time. */
export function CatalogPanel({
  title,
  actions,
  above,
  entries,
  empty,
  selected,
  onSelect,
  children,
}: CatalogProps) {
  const [filter, setFilter] = useState("");
  const entry = entries.find(({ id }) => id === selected);
  const frame = useRef<HTMLDivElement>(null);
  const wasOpen = useRef(false);
  useEffect(() => {
    // The button that switched between list and entry is gone, so focus the top of the new view.
    if (wasOpen.current !== Boolean(entry) && document.activeElement === document.body)
      frame.current?.querySelector<HTMLElement>("input, button")?.focus();
    wasOpen.current = Boolean(entry);
  });
  const shown = bestMatches(entries, entries.length >= FEWEST_TO_FILTER ? filter : "");
  return (
    <div ref={frame} className="catalog">
      {entry ? (
        <>
          <div className="ui-panel-header catalog-back row">
            <IconButton
              icon={ArrowLeft}
              label={`All ${title.toLowerCase()}`}
              onClick={() => onSelect(null)}
            />
            <h2 className="grow truncate">{entry.label}</h2>
          </div>
          <PanelBody key={entry.id}>{children}</PanelBody>
        </>
      ) : (
        <>
          <PanelHeader title={title}>{actions}</PanelHeader>
          {above}
          {entries.length >= FEWEST_TO_FILTER && (
            <TextField
              className="catalog-filter"
              label={`Filter ${title.toLowerCase()}`}
              hideLabel
              type="search"
              placeholder="Filter…"
              value={filter}
              onChange={setFilter}
            />
          )}
          {entries.length === 0 && empty}
          {entries.length > 0 && shown.length === 0 && (
            <p className="muted padded">Nothing matches. Try fewer letters.</p>
          )}
          {shown.length > 0 && (
            <VirtualList label={title} items={shown} rowHeight={46}>
              {({ id, label, ...rest }) => (
                <ListRow title={label} {...rest} onClick={() => onSelect(id)} />
              )}
            </VirtualList>
          )}
        </>
      )}
    </div>
  );
}
