import {
  ENGINE_NAMES,
  engineEntry,
  groupBy,
  type ParsedSection,
  perSection,
  placeOf,
  type Site,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import { sayScreenFault, sectionIndex, variablesIn, type Write } from "../../language/index.ts";
import {
  addedFaults,
  type Edit,
  type Fault,
  type Risk,
  risk,
  type Version,
  where,
} from "./risk.ts";

/** The names that a section cannot run without: those that it reads or changes, and its speakers. */
export const needsOf = perSection((section): (Site & { name: string })[] => {
  const { reads, writes } = variablesIn(section);
  const speakers = [...sectionIndex(section).speakers].flatMap(([name, lines]) =>
    lines.map(({ span }) => ({ section, line: span.line, name })),
  );
  return [...reads, ...writes.filter(({ changes }) => changes), ...speakers];
});

export const startsOf = (section: ParsedSection): Write[] =>
  variablesIn(section).writes.filter(({ changes }) => !changes);

/** Only these sections need an index to tell about a name. */
export const sectionsSpelling = (story: Story, name: string): ParsedSection[] =>
  [...story.sections.values()].filter(({ text }) => text.includes(name));

const startsIn = (story: Story, name: string): Write[] =>
  sectionsSpelling(story, name)
    .flatMap(startsOf)
    .filter((write) => write.name === name);

const isKnown = (story: Story, name: string): boolean =>
  ENGINE_NAMES.has(name) ||
  name.startsWith("_") ||
  name.startsWith("persistent.") ||
  symbolsOf(story).characters.has(name) ||
  symbolsOf(story).variables.has(name) ||
  startsIn(story, name).length > 0;

const namesIn = (found: readonly { name: string }[]): Set<string> =>
  new Set(found.map(({ name }) => name));

function unknownNames({ before, after, isRename }: Edit): Risk[] {
  const needed = groupBy(before.changed.flatMap(needsOf), ({ name }) => name);
  const more = [...groupBy(after.changed.flatMap(needsOf), ({ name }) => name)]
    // A name that the story used already may come from where Forkline cannot see.
    .filter(([name]) => !needed.has(name))
    .map(([name]) => name);
  // A rename leaves no use of the old name, and looking for one would index the story again.
  const lost = isRename ? [] : namesIn(before.changed.flatMap(startsOf));
  return [...new Set([...more, ...lost])].flatMap((name) => {
    const short = name.replace(/^character\./, "");
    if (isKnown(after.story, short)) return [];
    const need = [...after.changed, ...sectionsSpelling(after.story, short)]
      .flatMap(needsOf)
      .find((found) => found.name === short);
    if (!need) return [];
    const place = where(placeOf(after.story, need.section, need.line));
    return risk(`${place} needs ${short}, and nothing would give that a value.`);
  });
}

const isDeclared = ({ how }: Write): boolean => how === "default" || how === "define";

function engineNamesTaken({ before, after }: Edit): Risk[] {
  return [...namesIn(after.changed.flatMap(startsOf))]
    .filter((name) => ENGINE_NAMES.has(name) && engineEntry(name)?.kind !== "variable")
    .filter((name) => {
      const isOwn = (write: Write): boolean => write.name === name && write.how !== "other";
      return (
        after.changed.flatMap(startsOf).some(isOwn) && !startsIn(before.story, name).some(isOwn)
      );
    })
    .map((name) => risk(`${name} is a name of Ren'Py's or Python's, and this would overwrite it.`));
}

function doubledDeclarations({ before, after, isRename }: Edit): Risk[] {
  const declared = ({ changed }: Version): Map<string, Write[]> =>
    groupBy(changed.flatMap(startsOf).filter(isDeclared), ({ name }) => name);
  const had = declared(before);
  return [...declared(after)].flatMap(([name, own]) => {
    if (own.length <= (had.get(name)?.length ?? 0)) return [];
    // A rename takes a free name, which only the sections that it changed can declare.
    const all = isRename ? own : startsIn(after.story, name).filter(isDeclared);
    if (all.length < 2) return [];
    return risk(
      all.filter(({ how }) => how === "default").length > 1
        ? `${name} would have a second default, and the game would not start.`
        : `${name} would be defined twice, and one would replace the other in the whole game.`,
    );
  });
}

/** A line cannot be said by a number, as it would be once `$ e = 1` has run. */
function overwrittenCharacters({ story, changed }: Version): Fault[] {
  return changed
    .flatMap(startsOf)
    .filter(({ name, value, how }) => {
      const definition = symbolsOf(story).characters.get(name)?.statement;
      const isInMainStore = definition?.kind === "define" && definition.name === name;
      return isInMainStore && how === "story" && value !== "character";
    })
    .map(({ name }) => ({
      key: name,
      ...risk(`${name} is a character, and this would give that name another value.`),
    }));
}

/** A character's definition can be wrong for as long as nobody gives it a line. */
function speakersThatFail({ story, changed }: Version): Fault[] {
  const speakers = new Set(changed.flatMap((one) => [...sectionIndex(one).speakers.keys()]));
  return [...speakers].flatMap((name) => {
    const character = symbolsOf(story).characters.get(name);
    if (!character) return [];
    const { section, statement } = character;
    const unknown = variablesIn(section).reads.find(
      (read) => read.line === statement.span.line && !isKnown(story, read.name),
    );
    const fault = unknown
      ? `${name} is defined with ${unknown.name}, and nothing gives that a value.`
      : sayScreenFault(story, character);
    return fault ? { key: name, ...risk(`${fault} A line of theirs would stop the game.`) } : [];
  });
}

export const nameRisks = (edit: Edit): Risk[] => [
  ...unknownNames(edit),
  ...engineNamesTaken(edit),
  ...doubledDeclarations(edit),
  ...addedFaults(edit, overwrittenCharacters),
  ...addedFaults(edit, speakersThatFail),
];
