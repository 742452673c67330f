import { useCallback, useSyncExternalStore } from "react";
import { type ProjectSession, useSession } from "../../session/index.ts";
import { toast } from "../../ui/index.ts";
import { pickAt } from "../pickers/load.ts";

const USUAL =
  "en-US en-GB ar cs da de el es fa fi fr he hi hu id it ja ko nb nl pl pt-BR pt-PT ro ru sv th tr uk vi zh-Hans zh-Hant";

/** A language's name in English, or undefined if the text is not the tag of one. */
function nameOfLanguage(tag: string): string | undefined {
  try {
    return new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(tag);
  } catch {
    return undefined;
  }
}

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

export async function askLanguage({ project }: ProjectSession, anchor: Element): Promise<void> {
  const current = project.meta.get("language");
  const tags = USUAL.split(" ");
  const offer = (tag: string) => ({
    label: nameOfLanguage(tag) ?? tag,
    detail: tag === current ? `${tag}, as now` : tag,
    value: tag,
  });
  const tag = await pickAt(anchor, {
    title: "The language to check spelling in",
    offers: [{ label: "Whatever the browser is set to", value: "" }, ...tags.map(offer)],
    others: (typed) => [!tags.includes(typed) && !!nameOfLanguage(typed) && offer(typed)],
  });
  if (tag === undefined) return;
  project.meta.set("language", tag);
  if (tag)
    toast(
      `The browser checks the spelling, so ${offer(tag).label} has to be turned on in its settings.`,
    );
}
