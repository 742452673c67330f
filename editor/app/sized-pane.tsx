import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from "react";

const KEY_STEP = 24;

/** For each edge that a divider can be on: the pane's own dimension, and how to make it grow. */
const EDGES = {
  left: { dimension: "width", axis: "clientX", sign: -1, more: "ArrowLeft", less: "ArrowRight" },
  right: { dimension: "width", axis: "clientX", sign: 1, more: "ArrowRight", less: "ArrowLeft" },
  bottom: { dimension: "height", axis: "clientY", sign: 1, more: "ArrowDown", less: "ArrowUp" },
} as const;

interface Props {
  /** Its size is kept under this name from one visit to the next. */
  name: string;
  /** What the divider is called. */
  label: string;
  edge: keyof typeof EDGES;
  /** In pixels. */
  usual: number;
  least: number;
  children: ReactNode;
}

/**
 * A pane in a flex row or column, with a divider that is dragged or moved by the arrow keys. It
 * gives way when its neighbours are at their least. A double click brings back its usual size.
 */
export function SizedPane({ name, label, edge, usual, least, children }: Props) {
  const { dimension, axis, sign, more, less } = EDGES[edge];
  const key = `forkline.${dimension}.${name}`;
  const pane = useRef<HTMLDivElement>(null);
  const drag = useRef<{ at: number; size: number } | null>(null);
  const [chosen, setChosen] = useState(() => Number(localStorage.getItem(key)) || null);
  const size = Math.round(chosen ?? usual);
  const measure = (element: Element | null | undefined = pane.current): number =>
    element?.getBoundingClientRect()[dimension] ?? size;
  const resize = (wanted: number | null): void => {
    const most = measure(pane.current?.parentElement);
    const next = wanted === null ? null : Math.round(Math.max(least, Math.min(most, wanted)));
    localStorage.setItem(key, String(next ?? ""));
    setChosen(next);
  };
  const onPointerDown = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { at: event[axis], size: measure() };
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = Number(event.key === more) - Number(event.key === less);
    if (step !== 0) resize(measure() + step * KEY_STEP);
  };
  const divider = (
    <hr
      className="pane-divider"
      tabIndex={0}
      aria-label={label}
      aria-orientation={edge === "bottom" ? "horizontal" : "vertical"}
      aria-valuenow={size}
      aria-valuemin={least}
      aria-valuemax={edge === "bottom" ? innerHeight : innerWidth}
      onPointerDown={onPointerDown}
      onPointerMove={(event) =>
        drag.current && resize(drag.current.size + sign * (event[axis] - drag.current.at))
      }
      onLostPointerCapture={() => {
        drag.current = null;
      }}
      onDoubleClick={() => resize(null)}
      onKeyDown={onKeyDown}
    />
  );
  const limit = { [dimension === "width" ? "minWidth" : "minHeight"]: least };
  return (
    <>
      {edge === "left" && divider}
      <div ref={pane} className="sized-pane" style={{ flexBasis: size, ...limit }}>
        {children}
      </div>
      {edge !== "left" && divider}
    </>
  );
}
