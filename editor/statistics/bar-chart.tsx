import type { ReactNode } from "react";
import { formatMinutes, type NamedCount } from "../../analysis/index.ts";
import { counted, VirtualList } from "../ui/index.ts";

interface BarProps {
  name: string;
  figure: string;
  /** From 0 to 1. */
  length: number;
  color?: string;
  detail?: string;
  onOpen?: () => void;
  action?: ReactNode;
}

export function Bar({ name, figure, length, color, detail, onOpen, action }: BarProps) {
  const Main = onOpen ? "button" : "div";
  return (
    <div className="chart-row row">
      <Main className="chart-main ui-clickable grow" type={onOpen && "button"} onClick={onOpen}>
        <span className="row">
          <span className="grow truncate" title={name}>
            {name}
          </span>
          <span className="chart-figure">{figure}</span>
        </span>
        <span className="chart-track">
          <span style={{ width: `${100 * length}%`, backgroundColor: color }} />
        </span>
        {detail && <span className="muted chart-detail">{detail}</span>}
      </Main>
      {action}
    </div>
  );
}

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
  return (
    <VirtualList label={label} items={items} rowHeight={56}>
      {(item) => (
        <Bar
          name={item.name}
          figure={counted(item.words, "word")}
          length={item.words / most}
          color={colorOf?.(item)}
          detail={`${counted(item.lines, "line")} · ${formatMinutes(item.minutes)}`}
          onOpen={onOpen && (() => onOpen(item))}
          action={action?.(item)}
        />
      )}
    </VirtualList>
  );
}
