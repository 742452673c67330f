import { ordersBetween, type ProjectDocument, type SectionPlace } from "../graph-model/index.ts";

/**
 * Places, in a row, for some sections that go after the stored one with the id `after`, or first in
 * the file.
 */
export function placesAfter(
  project: ProjectDocument,
  file: string,
  after: string | null,
  moving: readonly string[],
): SectionPlace[] {
  const leaving = new Set(moving);
  const siblings = (project.scripts().get(file) ?? []).filter(({ id }) => !leaving.has(id));
  const index = siblings.findIndex(({ id }) => id === after);
  const before = siblings[index]?.order ?? null;
  // Sections that share an order key, after concurrent inserts, move up to make room.
  const tied = siblings.slice(index + 1).filter(({ order }) => order === before);
  const next = siblings[index + 1 + tied.length]?.order ?? null;
  const places = ordersBetween(before, next, moving.length + tied.length).map((order) => ({
    file,
    order,
  }));
  for (const [at, place] of places.splice(moving.length).entries())
    project.moveSection(tied[at]?.id ?? "", place);
  return places;
}
