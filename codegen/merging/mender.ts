import type * as Y from "yjs";
import type { LiveStory } from "../../importer/index.ts";
import { carryErasures, carryLines, carryWords } from "./carry.ts";
import { storedText } from "./characters.ts";
import { ownPart } from "./definitions.ts";
import { dropDoubledTranslations } from "./doubled-translations.ts";
import { chooseExit, chooseId } from "./insertions.ts";
import { mendWording } from "./mend-wording.ts";
import { followRenames, partDoubles } from "./names.ts";
import { DAY_MS, KEPT_STEPS, prune } from "./pruning.ts";
import { MENDING, recordEdits, sectionsTouched } from "./recorder.ts";
import type { Repair } from "./repair.ts";
import { chooseVersion } from "./rivals.ts";
import { mendSyntax } from "./syntax.ts";
import { Trail } from "./trail.ts";

/** Each counts on the ones before it having nothing left to do, in any section. */
const REPAIRS: readonly Repair[] = [
  carryWords,
  carryErasures,
  mendWording,
  chooseVersion,
  carryLines,
  mendSyntax,
  chooseExit,
  chooseId,
  partDoubles,
  dropDoubledTranslations,
  followRenames,
];

/** No honest merge needs this many, and a forged trail must not keep the server busy. */
const MOST_REPAIRS_IN_A_SECTION = 500;

/** Repairs what concurrent edits leave behind. Only one may work on a document at a time, or each repair is doubled. */
export class Mender {
  private readonly trail: Trail;
  /** For each repair, the sections that have changed since it last found nothing in them. */
  private readonly waiting: Map<Repair, Set<string>>;
  private readonly stops: (() => void)[];
  private haveLinesMoved = false;
  private pruned = 0;

  constructor(private readonly live: LiveStory) {
    const { project } = live;
    this.trail = Trail.of(project);
    this.waiting = new Map(REPAIRS.map((repair) => [repair, new Set(this.trail.sections)]));
    const noteEdit = (transaction: Y.Transaction): void => this.suspect(sectionsTouched(project, transaction));
    project.doc.on("afterTransaction", noteEdit);
    this.stops = [
      () => project.doc.off("afterTransaction", noteEdit),
      recordEdits(live),
      this.trail.onStep((step) => {
        this.suspect([step.section]);
        this.haveLinesMoved ||= "links" in step;
        if (step.kind === "rename") this.suspectSpelling(step.from, step.to);
      }),
    ];
  }

  /** Makes each repair in a transaction of its own, so call it outside any. Says whether it changed the document. */
  mend(origin: unknown = null): boolean {
    const repaired = new Map<string, number>();
    for (let next = this.nextRepair(repaired); next; next = this.nextRepair(repaired)) {
      const { section, change } = next;
      repaired.set(section, (repaired.get(section) ?? 0) + 1);
      this.live.project.doc.transact((transaction) => {
        transaction.meta.set(MENDING, true);
        change();
      }, origin);
      this.haveLinesMoved = true;
      // A repair can settle which of two names stands, and then the other's uses have to follow.
      if (next.repair === chooseVersion) for (const { from, to } of this.trail.renames) this.suspectSpelling(from, to);
    }
    const now = Date.now();
    if (now - this.pruned > DAY_MS || this.trail.stored.length > KEPT_STEPS * 1.2) {
      this.pruned = now;
      this.live.project.doc.transact(() => prune(this.trail, now), origin);
    }
    return repaired.size > 0;
  }

  destroy(): void {
    for (const stop of this.stops) stop();
  }

  private suspect(sections: Iterable<string>, repairs = REPAIRS): void {
    for (const section of sections) for (const repair of repairs) this.waiting.get(repair)?.add(section);
  }

  private suspectSpelling(...names: string[]): void {
    const words = names.map(ownPart);
    const sections = this.trail.sections.filter((id) => {
      const text = storedText(this.live.project, id)?.toString();
      return words.some((word) => text?.includes(word));
    });
    this.suspect(sections, [followRenames]);
  }

  private nextRepair(repaired: ReadonlyMap<string, number>) {
    const { live, trail } = this;
    // Lines that come or go can bring back erased words, or break the section below, anywhere along the trail.
    if (this.haveLinesMoved) this.suspect(trail.sections, [carryErasures, mendWording, mendSyntax]);
    this.haveLinesMoved = false;
    for (const [repair, waiting] of this.waiting) {
      for (const section of waiting) {
        const text = (repaired.get(section) ?? 0) < MOST_REPAIRS_IN_A_SECTION && storedText(live.project, section);
        const change = text && repair({ live, trail, section, text });
        if (change) return { section, repair, change };
        waiting.delete(section);
      }
    }
    return undefined;
  }
}
