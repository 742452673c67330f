import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useEffect, useRef } from "react";

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  /** A first guess in pixels. Rows are measured once they show. */
  rowHeight?: number;
  /** For a list that changes while it is in use, so that the focus stays with its item. */
  keyOf?: (item: Item) => string;
  /** For rows that hold no control, so that the keyboard can still scroll them. */
  isFocusable?: boolean;
  /** The index of a row to scroll to whenever it changes, such as one that is being moved. */
  keptInView?: number;
  children: (item: Item, index: number) => ReactNode;
}

/** A scrolling list that renders only the rows in view. It takes the place of a PanelBody. */
export function VirtualList<Item>({
  label,
  items,
  rowHeight = 32,
  keyOf,
  isFocusable,
  keptInView = -1,
  children,
}: VirtualListProps<Item>) {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    ...(keyOf && { getItemKey: (index: number) => keyOf(items[index] as Item) }),
    overscan: 8,
  });
  useEffect(() => {
    if (keptInView >= 0) rows.scrollToIndex(keptInView);
  }, [rows, keptInView]);
  return (
    <div ref={scroller} className="ui-panel-body" tabIndex={isFocusable ? 0 : undefined}>
      <ul
        aria-label={label}
        style={{
          position: "relative",
          flex: "none",
          height: rows.getTotalSize(),
          margin: "4px 0",
          listStyle: "none",
        }}
      >
        {rows.getVirtualItems().map(({ key, index, start }) => (
          <li
            key={key}
            ref={rows.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ position: "absolute", top: start, left: 0, right: 0 }}
          >
            {children(items[index] as Item, index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
