import { piecesOfDraft, type StoryDraft, spelled } from "../../importer/index.ts";
import { fontAdvice, type LanguageCode } from "../new-game/choices.ts";

/** The languages that their letters give away. Japanese has Chinese ones too, so it comes first. */
const LETTERS: readonly [LanguageCode, telltale: RegExp, all: RegExp][] = [
  ["ja", /[ぁ-ヺ]/, /[ぁ-ヺ一-鿿]/g],
  ["ko", /[가-힣]/, /[가-힣]/g],
  ["zh", /[一-鿿]/, /[一-鿿]/g],
  ["ru", /[ыэ]/i, /[а-яё]/gi],
];

function shownText(source: StoryDraft): string {
  const shown = piecesOfDraft(source).flatMap((piece) => {
    if (piece.kind === "menu") return piece.choices.flatMap(({ words }) => words);
    return piece.kind === "speech" ? piece.written : piece.kind === "narration" ? piece.words : [];
  });
  return spelled(shown);
}

/** The language for the menus of a game that is made from a draft. */
export function languageOfDraft(source: StoryDraft): LanguageCode {
  const text = shownText(source).slice(0, 50_000);
  const latin = text.match(/[a-z]/gi)?.length ?? 0;
  const found = LETTERS.find(
    ([, telltale, all]) => telltale.test(text) && (text.match(all)?.length ?? 0) > latin,
  );
  return found?.[0] ?? "en";
}

/** What to do if a draft has letters that the engine's own font lacks. */
export function fontAdviceForDraft(source: StoryDraft): string | null {
  const text = shownText(source);
  const found = LETTERS.find(([, telltale]) => telltale.test(text));
  return found ? fontAdvice(found[0]) : null;
}
