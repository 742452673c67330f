/** Gives the keyboard to the open panel's button, from which Tab leads into the panel. */
export function focusPanel(): void {
  requestAnimationFrame(() => {
    if (document.activeElement?.closest(".side-panel")) return;
    document.querySelector<HTMLElement>(".panel-switcher [aria-pressed=true]")?.focus();
  });
}
