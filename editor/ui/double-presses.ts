import { useRef } from "react";

/** The systems' usual limit for a double click. */
const DOUBLE_MS = 500;
const DOUBLE_PIXELS = 5;
const PRESSED_ONCE =
  ".ui-button:not([data-repeats], [aria-pressed], [aria-expanded]), .ui-menu-item";

/** The work that the press being handled has started. */
let started: Promise<unknown>[] | null = null;
let lastClick: MouseEvent | null = null;
let lastKey: KeyboardEvent | null = null;

/** Has the button or form that is being pressed ignore further presses until some work is over. */
export function keepBusy(work: Promise<unknown>): void {
  started?.push(work);
}

/** Runs a handler, unless work that its last run passed to `keepBusy` is still going on. */
export function useOneAtATime(): (handler: () => void) => void {
  const isBusy = useRef(false);
  return (handler) => {
    if (isBusy.current) return;
    const outer = started;
    const work: Promise<unknown>[] = [];
    started = work;
    try {
      handler();
    } finally {
      started = outer;
    }
    if (work.length === 0) return;
    isBusy.current = true;
    void Promise.allSettled(work).then(() => {
      isBusy.current = false;
    });
  };
}

/**
 * For a pointer event, which does not count clicks: whether it continues a double click on a
 * button.
 */
export const isSecondClick = ({ timeStamp, clientX, clientY }: MouseEvent): boolean =>
  lastClick !== null &&
  timeStamp - lastClick.timeStamp < DOUBLE_MS &&
  Math.hypot(clientX - lastClick.clientX, clientY - lastClick.clientY) < DOUBLE_PIXELS;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

const isIn = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && !!target.closest(selector);

/**
 * The second click is dropped wherever it lands, since the first may have put something else under
 * the pointer.
 */
function onMouse(event: MouseEvent): void {
  if (event.detail > 1 && lastClick) swallow(event);
  else if (event.detail === 1)
    lastClick = event.type === "click" && isIn(event, PRESSED_ONCE) ? event : null;
}

function onKey(event: KeyboardEvent): void {
  const before = lastKey;
  lastKey = event;
  if (event.key !== "Enter" || before?.key !== "Enter" || before.isComposing) return;
  const isDouble =
    event.repeat ||
    (event.target === before.target && event.timeStamp - before.timeStamp < DOUBLE_MS);
  if (isDouble && isIn(event, `${PRESSED_ONCE}, form > .ui-dialog :is(input, select)`))
    swallow(event);
}

/**
 * Makes a double click or a double Enter on any button or form one press, until the returned
 * function is called.
 */
export function ignoreDoublePresses(): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const forgetKey = (): void => {
    lastKey = null;
  };
  for (const name of ["mousedown", "click", "dblclick"] as const)
    addEventListener(name, onMouse, options);
  addEventListener("keydown", onKey, options);
  for (const name of ["input", "pointerdown"]) addEventListener(name, forgetKey, options);
  return () => listening.abort();
}
