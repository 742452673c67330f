/** With more changes than this, a copy of the whole is cheaper than carrying them along. */
const MOST_CHANGES = 2000;

/** A map with new values for some of another's keys. It is made without copying the rest. */
class PatchedMap<Key, Value> implements ReadonlyMap<Key, Value> {
  #whole: Map<Key, Value> | undefined;

  constructor(
    readonly base: ReadonlyMap<Key, Value>,
    readonly changes: ReadonlyMap<Key, Value>,
  ) {}

  get size(): number {
    return this.base.size;
  }

  has(key: Key): boolean {
    return this.base.has(key);
  }

  get(key: Key): Value | undefined {
    return this.changes.get(key) ?? this.base.get(key);
  }

  keys(): MapIterator<Key> {
    return this.base.keys();
  }

  values(): MapIterator<Value> {
    return this.whole().values();
  }

  entries(): MapIterator<[Key, Value]> {
    return this.whole().entries();
  }

  [Symbol.iterator](): MapIterator<[Key, Value]> {
    return this.entries();
  }

  forEach(visit: (value: Value, key: Key, map: ReadonlyMap<Key, Value>) => void): void {
    this.whole().forEach(visit);
  }

  whole(): Map<Key, Value> {
    if (this.#whole) return this.#whole;
    this.#whole = new Map(this.base);
    for (const [key, value] of this.changes) this.#whole.set(key, value);
    return this.#whole;
  }
}

/** Gives keys that a map already has new values, and leaves the map as it is. */
export function patched<Key, Value>(
  map: ReadonlyMap<Key, Value>,
  changes: Iterable<readonly [Key, Value]>,
): ReadonlyMap<Key, Value> {
  if (!(map instanceof PatchedMap)) return new PatchedMap(map, new Map(changes));
  const result = new PatchedMap<Key, Value>(map.base, new Map([...map.changes, ...changes]));
  return result.changes.size > MOST_CHANGES ? result.whole() : result;
}

/** The keys whose values differ, if the later map was patched from the earlier. Otherwise null. */
export function patchedKeys<Key, Value>(
  earlier: ReadonlyMap<Key, Value>,
  later: ReadonlyMap<Key, Value>,
): Key[] | null {
  if (earlier === later) return [];
  const base = earlier instanceof PatchedMap ? earlier.base : earlier;
  if (!(later instanceof PatchedMap) || later.base !== base) return null;
  return [...later.changes.keys()].filter((key) => later.get(key) !== earlier.get(key));
}
