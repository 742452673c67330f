/**
 * Gives the keyboard to the side panel's own button, from which Tab leads into the panel. A panel
 * that takes the keyboard by itself, as Search does, keeps it.
 */
export function focusPanel(): void {
  requestAnimationFrame(() => {
    if (document.activeElement?.closest(".side-panel")) return;
    document.querySelector<HTMLElement>(".panel-switcher [aria-pressed=true]")?.focus();
  });
}
