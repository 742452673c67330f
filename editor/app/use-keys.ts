import { useEffect } from "react";
import { mapMenu, paste, selectionMenu } from "../canvas/index.ts";
import { addDrafts, isDraftText } from "../drafts/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { matchesKeys } from "../ui/index.ts";
import {
  attempt,
  contributed,
  focusMap,
  focusWriting,
  isTyping,
  useMapView,
  useView,
} from "../workspace/index.ts";
import { flattened, openPalette, projectMenu } from "./actions.ts";

/**
 * When the focused element is removed, as a deleted line is, the focus moves to the body. Keys must
 * then not act on the map.
 */
let wasOnMap = true;

function noteFocus({ target }: Event): void {
  if (target instanceof Element && !target.closest("[role=dialog], [role=menu]"))
    wasOnMap = isOnMap(target);
}

function isOnMap(target: Element): boolean {
  return target === document.body ? wasOnMap : target.closest(".map") !== null && !isTyping(target);
}

function nextPane(target: Element): void {
  const side = document.querySelector<HTMLElement>(".side-panel :is(input, button)");
  if (target.closest(".map")) focusWriting();
  else if (target.closest(".writing-pane"))
    (side ?? document.querySelector<HTMLElement>(".rail button"))?.focus();
  else focusMap();
}

function actionFor(
  session: ProjectSession,
  event: KeyboardEvent,
  target: Element,
): (() => unknown) | undefined {
  const is = (keys: string | undefined): boolean => keys !== undefined && matchesKeys(event, keys);
  if (is("Mod+K")) return () => openPalette(session);
  if (is("F6")) return () => nextPane(target);
  // Edits are saved as they are made. This only keeps Ctrl+S from opening the browser's save
  // dialog.
  if (is("Mod+S")) return () => session.whenSaved();
  if (is("Mod+Z") || is("Mod+Shift+Z") || is("Mod+Y")) {
    const hasOwnHistory = isTyping(target) && !target.closest(".writing-pane [role=tabpanel]");
    return hasOwnHistory
      ? undefined
      : () => (is("Mod+Z") ? session.undo.undo() : session.undo.redo());
  }
  // The paste event brings the text, and selected text is the browser's to copy.
  if (is("Mod+V") || (is("Mod+C") && !getSelection()?.isCollapsed)) return undefined;
  const onMap = isOnMap(target);
  if (!onMap && !event.ctrlKey && !event.metaKey && !event.altKey && !/^F\d/.test(event.key))
    return undefined;
  const entries = onMap
    ? [...selectionMenu(session), ...mapMenu(session), ...projectMenu(session)]
    : projectMenu(session);
  const found = flattened(entries).find(({ keys }) => is(keys))?.run;
  const open = session.live.flow.nodes.get(useView.getState().openId ?? "");
  const forNode = contributed.nodeActions.find(
    ({ keys, edits, when }) =>
      is(keys) && open && (session.canEdit || !edits) && (when?.(open, session) ?? true),
  );
  return found ?? (open && forNode && (() => forNode.run(open, session)));
}

/**
 * The keys of all actions. Those of the map, and plain letters, work only while the map has the
 * keyboard.
 */
export function useKeys(): void {
  const session = useSession();
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { target } = event;
      if (event.defaultPrevented || event.isComposing || !(target instanceof Element)) return;
      if (
        /^(Control|Meta|Alt|Shift)/.test(event.key) ||
        target.closest("[role=dialog], [role=menu]")
      )
        return;
      // AltGr reads as Ctrl and Alt on Windows, and types letters.
      if (event.getModifierState("AltGraph") && isTyping(target)) return;
      const action = actionFor(session, event, target);
      if (!action) return;
      event.preventDefault();
      attempt(action);
    };
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData("text/plain");
      if (
        !text ||
        event.defaultPrevented ||
        !document.activeElement ||
        !isOnMap(document.activeElement)
      )
        return;
      event.preventDefault();
      if (isDraftText(text)) attempt(() => addDrafts(session, [text]));
      else attempt(() => paste(session, text, useMapView.getState().pointer ?? undefined));
    };
    const listening = new AbortController();
    const { signal } = listening;
    wasOnMap = true;
    addEventListener("keydown", onKey, { signal });
    addEventListener("paste", onPaste, { signal });
    for (const name of ["focusin", "pointerdown"])
      addEventListener(name, noteFocus, { signal, capture: true });
    return () => listening.abort();
  }, [session]);
}
