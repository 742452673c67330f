import { useCallback, useSyncExternalStore } from "react";
import { useSession } from "../../session/index.ts";

/** The language that the story is written in, as a tag such as `pt-BR`. Empty if none is set. */
export function useStoryLanguage(): string {
  const { meta } = useSession().project;
  const subscribe = useCallback(
    (listener: () => void) => {
      meta.observe(listener);
      return () => meta.unobserve(listener);
    },
    [meta],
  );
  const tag = useSyncExternalStore(subscribe, () => meta.get("language"));
  return typeof tag === "string" ? tag : "";
}
