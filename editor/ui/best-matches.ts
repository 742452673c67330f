const plain = (text: string): string => text.toLowerCase().replace(/[_\s]+/g, " ");

/**
 * The items that hold every typed word: exact matches first, then those that start so, and
 * otherwise in their order.
 */
export function bestMatches<Item extends { label: string; detail?: string }>(
  items: readonly Item[],
  typed: string,
): readonly Item[] {
  const wanted = plain(typed).trim();
  if (!wanted) return items;
  const words = wanted.split(" ");
  const ranks: [Item[], Item[], Item[], Item[]] = [[], [], [], []];
  for (const item of items) {
    const label = plain(item.label);
    const all = `${label} ${plain(item.detail ?? "")}`;
    if (!words.every((word) => all.includes(word))) continue;
    ranks[
      label === wanted ? 0 : label.startsWith(wanted) ? 1 : label.includes(wanted) ? 2 : 3
    ].push(item);
  }
  return ranks.flat();
}
