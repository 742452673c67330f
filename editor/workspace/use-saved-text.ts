import { useEffect, useRef, useState } from "react";

const PAUSE_MS = 400;

const squeezed = (text: string): string => text.replace(/\s+/g, "");

/**
 * The props of a field whose text is stored when the typing pauses, and when the field is left or
 * goes away. It shows what was typed, spaces and all, until the stored text says something else.
 */
export function useSavedText(stored: string, save: (text: string) => void) {
  const [typed, setTyped] = useState<string | null>(null);
  const unsaved = useRef<(() => void) | null>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [flush] = useState(() => (): void => {
    const saving = unsaved.current;
    unsaved.current = null;
    clearTimeout(timer.current);
    saving?.();
  });
  useEffect(() => {
    addEventListener("pagehide", flush);
    return () => {
      removeEventListener("pagehide", flush);
      flush();
    };
  }, [flush]);
  useEffect(() => {
    if (!unsaved.current)
      setTyped((text) => (squeezed(text ?? "") === squeezed(stored) ? text : null));
  }, [stored]);
  return {
    value: typed ?? stored,
    onBlur: flush,
    onChange(text: string): void {
      setTyped(text);
      unsaved.current = () => save(text);
      clearTimeout(timer.current);
      timer.current = setTimeout(flush, PAUSE_MS);
    },
  };
}
