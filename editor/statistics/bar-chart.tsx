import type { ReactNode } from "react";
import { formatMinutes, type NamedCount } from "../../analysis/index.ts";
import { counted, VirtualList } from "../ui/index.ts";

interface BarChartProps<Item> {
  label: string;
  items: readonly Item[];
  colorOf?: (item: Item) => string | undefined;
  /** Makes each name a button. */
  onOpen?: (item: Item) => void;
  action?: (item: Item) => ReactNode;
}

/** Words as bars, with every figure also as text. */
export function BarChart<Item extends NamedCount>({
  label,
  items,
  colorOf,
  onOpen,
  action,
}: BarChartProps<Item>) {
  const most = items.reduce((high, { words }) => Math.max(high, words), 1);
  const Main = onOpen ? "button" : "div";
  return (
    <VirtualList label={label} items={items} rowHeight={56}>
      {(item) => (
        <div className="chart-row row">
          <Main
            className="chart-main grow"
            type={onOpen && "button"}
            onClick={onOpen && (() => onOpen(item))}
          >
            <span className="row">
              <span className="grow truncate">{item.name}</span>
              <span className="chart-figure">{counted(item.words, "word")}</span>
            </span>
            <span className="chart-track">
              <span
                style={{ width: `${(100 * item.words) / most}%`, backgroundColor: colorOf?.(item) }}
              />
            </span>
            <span className="muted chart-detail">
              {counted(item.lines, "line")} · {formatMinutes(item.minutes)}
            </span>
          </Main>
          {action?.(item)}
        </div>
      )}
    </VirtualList>
  );
}
