import { memoized } from "./collections.ts";
import type { ParsedSection, Story, StoryFile } from "./story.ts";

/** Which file holds each section, and where in it. Stories that differ only in text share one. */
type Positions = ReadonlyMap<string, readonly [file: number, section: number]>;

/** A map by section id that reads through to the files, so that a new story need not copy one. */
class BySection<Value> implements ReadonlyMap<string, Value> {
  #whole: Map<string, Value> | undefined;

  constructor(
    private readonly files: readonly StoryFile[],
    readonly positions: Positions,
    private readonly valuesOf: (file: StoryFile) => readonly Value[],
  ) {}

  get size(): number {
    return this.positions.size;
  }

  has(id: string): boolean {
    return this.positions.has(id);
  }

  get(id: string): Value | undefined {
    const position = this.positions.get(id);
    const file = position && this.files[position[0]];
    return file && this.valuesOf(file)[position[1]];
  }

  keys(): MapIterator<string> {
    return this.positions.keys();
  }

  values(): MapIterator<Value> {
    return this.whole().values();
  }

  entries(): MapIterator<[string, Value]> {
    return this.whole().entries();
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  forEach(visit: (value: Value, id: string, map: ReadonlyMap<string, Value>) => void): void {
    this.whole().forEach(visit);
  }

  private whole(): Map<string, Value> {
    if (this.#whole) return this.#whole;
    this.#whole = new Map();
    for (const file of this.files) {
      const values = this.valuesOf(file);
      for (const [at, { id }] of file.sections.entries()) this.#whole.set(id, values[at] as Value);
    }
    return this.#whole;
  }
}

const firstLinesOf = memoized(({ sections }: StoryFile): number[] => {
  let next = 1;
  return sections.map(({ lineCount }) => {
    next += lineCount;
    return next - lineCount;
  });
});

function sameIds(file: StoryFile, other: StoryFile | undefined): boolean {
  if (file === other) return true;
  return (
    file.sections.length === other?.sections.length &&
    file.sections.every(({ id }, at) => id === other.sections[at]?.id)
  );
}

function positionsOf(files: readonly StoryFile[], earlier: Story | undefined): Positions {
  const unmoved =
    earlier?.files.length === files.length &&
    files.every((file, at) => sameIds(file, earlier.files[at]));
  if (unmoved && earlier.sections instanceof BySection) return earlier.sections.positions;
  const positions = new Map<string, [number, number]>();
  for (const [file, { sections }] of files.entries()) {
    for (const [at, { id }] of sections.entries()) positions.set(id, [file, at]);
  }
  return positions;
}

/** The story that some files make. It shares what it can with an earlier one. */
export function storyOf(files: readonly StoryFile[], earlier?: Story): Story {
  const positions = positionsOf(files, earlier);
  return {
    files,
    sections: new BySection(files, positions, (file) => file.sections),
    firstLines: new BySection(files, positions, firstLinesOf),
  };
}

/**
 * The parses that only one of two stories has. Files that did not change cost nothing to compare.
 */
export function changedSections(
  before: Story,
  after: Story,
): { removed: ParsedSection[]; added: ParsedSection[] } {
  const onlyIn = (story: Story, other: Story): ParsedSection[] =>
    story.files.flatMap((file, at) => {
      const counterpart = other.files[at];
      if (file === counterpart) return [];
      return file.sections.filter(
        (section, index) =>
          section !== counterpart?.sections[index] && section !== other.sections.get(section.id),
      );
    });
  return { removed: onlyIn(before, after), added: onlyIn(after, before) };
}
