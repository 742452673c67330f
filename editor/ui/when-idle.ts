const QUIET_MS = 1000;
const INPUTS = ["keydown", "pointerdown", "wheel"];

/**
 * Does work that can wait, such as loading code ahead of need, after a delay and then at a pause in
 * the user's input. Returns a function that cancels it.
 */
export function whenIdle(delayMs: number, work: () => void): () => void {
  const listening = new AbortController();
  let lastInput = Number.NEGATIVE_INFINITY;
  const noteInput = ({ timeStamp }: Event): void => {
    lastInput = timeStamp;
  };
  const cancel = (): void => {
    clearTimeout(timer);
    listening.abort();
  };
  const tryNow = (): void => {
    const wait = lastInput + QUIET_MS - performance.now();
    if (wait > 0) timer = setTimeout(tryNow, wait);
    else {
      cancel();
      work();
    }
  };
  let timer = setTimeout(tryNow, delayMs);
  for (const name of INPUTS)
    addEventListener(name, noteInput, { capture: true, passive: true, signal: listening.signal });
  return cancel;
}
