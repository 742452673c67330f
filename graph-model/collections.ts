export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * Wraps a derivation so that it runs once for each object: a parse of a section, of a file or of a
 * story.
 */
export function memoized<Key extends object, Value>(
  derive: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as Value;
    const value = derive(key);
    cache.set(key, value);
    return value;
  };
}

const MOST_TEXTS = 2000;

/** Wraps a derivation from short texts that a story repeats, such as `trust += 1`. */
export function memoizedByText<Value extends object | null>(
  derive: (text: string) => Value,
): (text: string) => Value {
  const cache = new Map<string, Value>();
  return (text) => {
    const known = cache.get(text);
    if (known !== undefined) return known;
    if (cache.size >= MOST_TEXTS) cache.clear();
    const value = derive(text);
    cache.set(text, value);
    return value;
  };
}
