import type { PointerEvent as ReactPointerEvent } from "react";
import { canMove, drop, dropSide, type Side } from "../model/arranging.ts";
import type { Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";

const DRAG_DISTANCE = 4;
const SCROLL_EDGE = 36;
const SCROLL_STEP = 10;

/** Follows a press on a row's grip: it either drags the row to another place, or is a click. */
export function dragRow(
  model: ScreenplayModel,
  row: Row,
  press: ReactPointerEvent,
  onClick: () => void,
): void {
  const [source, scroller] = [".line", ".cm-scroller"].map((selector) =>
    press.currentTarget.closest<HTMLElement>(selector),
  );
  if (!source || !scroller || press.button !== 0) return;
  const ended = new AbortController();
  const { signal } = ended;
  const startY = press.clientY;
  let y = startY;
  let isDragging = false;
  let target: { element: HTMLElement; key: number; side: Side } | null = null;

  const aim = (): void => {
    const { left, width, top, bottom } = scroller.getBoundingClientRect();
    const element = document
      .elementFromPoint(left + width / 2, Math.max(top + 1, Math.min(bottom - 1, y)))
      ?.closest<HTMLElement>(".line");
    const moving = model.row(row.key);
    const over = model.row(Number(element?.dataset.row));
    if (!element || !moving || !over) return;
    const box = element.getBoundingClientRect();
    const side = dropSide(moving, over, y < box.top + box.height / 2 ? "above" : "below");
    target?.element.removeAttribute("data-drop");
    target = side && { element, key: over.key, side };
    if (side) element.dataset.drop = side;
  };
  const scroll = (): void => {
    if (signal.aborted) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    scroller.scrollTop +=
      SCROLL_STEP * (Number(y > bottom - SCROLL_EDGE) - Number(y < top + SCROLL_EDGE));
    aim();
    requestAnimationFrame(scroll);
  };
  const end = (): void => {
    ended.abort();
    source.removeAttribute("data-dragged");
    target?.element.removeAttribute("data-drop");
  };
  const onMove = (event: PointerEvent): void => {
    y = event.clientY;
    if (isDragging) aim();
    else if (Math.abs(y - startY) > DRAG_DISTANCE && canMove(row) && model.session.canEdit) {
      isDragging = true;
      source.dataset.dragged = "";
      scroll();
    }
  };
  const onRelease = (): void => {
    end();
    const over = target && model.row(target.key);
    if (!isDragging) onClick();
    else if (target && over) drop(model, row, over, target.side);
  };
  addEventListener("pointermove", onMove, { signal });
  addEventListener("pointerup", onRelease, { signal });
  addEventListener("pointercancel", end, { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && end(), { signal });
}
