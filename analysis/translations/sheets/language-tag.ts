const USUAL: Readonly<Record<string, string>> = {
  schinese: "zh-Hans",
  tchinese: "zh-Hant",
  simplified_chinese: "zh-Hans",
  traditional_chinese: "zh-Hant",
  brazilian: "pt-BR",
  brazilian_portuguese: "pt-BR",
};

/** The BCP 47 tag that translation tools ask for, from a name such as `french` or `pt_br`. */
export function languageTag(name: string): string {
  const lower = name.toLowerCase();
  if (Object.hasOwn(USUAL, lower)) return USUAL[lower] ?? "und";
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const code = codes.find((one) => names.of(one)?.toLowerCase() === lower);
  const tag = code ?? (/^[a-z]{2}([_-][a-z]{2})?$/.test(lower) ? lower.replace("_", "-") : "und");
  return Intl.getCanonicalLocales(tag)[0] ?? tag;
}
