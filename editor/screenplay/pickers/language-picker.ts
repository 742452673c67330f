import type { ProjectSession } from "../../session/index.ts";
import { toast } from "../../ui/index.ts";
import { pickAt } from "./picker.tsx";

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
