export const CHAPTERS = ["harbour", "voyage", "island", "mara", "exile"];

const chapter = (name: string, last: string): string =>
  Array.from({ length: 12 }, (_, at) => at + 1)
    .map((part) => {
      const title = part === 1 ? " call title_card\n" : "";
      return `label ${name}_${part}:\n${title} "Part ${part} of the ${name}."\n${part === 12 ? last : ""}`;
    })
    .join("");

/** A story in one file: three chapters, a way to lose, and two routes with an ending each. */
export const SAGA = [
  'define m = Character("Mara")\ndefault trust = 0\n',
  "label start:\n jump harbour_1\n",
  chapter("harbour", ' m "Don\'t forget the lantern, ever."\n'),
  chapter(
    "voyage",
    ' menu:\n  "Hold on":\n   $ trust += 1\n   jump island_1\n  "Let go":\n   jump drowned\n',
  ),
  chapter("island", " if trust > 0:\n  jump mara_1\n else:\n  jump exile_1\n"),
  chapter("mara", " jump mara_wedding\n"),
  chapter("exile", " jump exile_alone\n"),
  ...["drowned", "mara_wedding", "exile_alone", "title_card"].map(
    (name) => `label ${name}:\n "The ${name}."\n return\n`,
  ),
].join("");
