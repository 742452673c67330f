const FIELDS = "input, textarea, select, [contenteditable=true], [contenteditable=plaintext-only]";

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && !!target.closest(FIELDS);

/** Gives the keyboard to the first line in the writing pane, once that has drawn what is open. */
export function focusWriting(): void {
  requestAnimationFrame(() => {
    const tab = document.querySelector<HTMLElement>(".writing-pane [role=tabpanel]");
    (tab?.querySelector<HTMLElement>("[role=textbox], textarea") ?? tab)?.focus();
  });
}

export function focusMap(): void {
  const stop = document.querySelector<HTMLElement>('.map .react-flow__node[tabindex="0"]');
  (stop ?? document.querySelector<HTMLElement>(".map"))?.focus({ preventScroll: true });
}
