import type * as Y from "yjs";
import type { LiveStory } from "../../importer/index.ts";
import { ownPart } from "../definitions.ts";
import { storedText } from "../edit-log/characters.ts";
import { EditLog } from "../edit-log/edit-log.ts";
import { DAY_MS, KEPT_STEPS, prune } from "../edit-log/pruning.ts";
import { REPAIRING, recordEdits, sectionsTouched } from "../edit-log/recorder.ts";
import { LineHistories } from "../wording/line-histories.ts";
import { repairWording } from "../wording/repair-wording.ts";
import { WholeWords } from "../wording/whole-words.ts";
import { chooseVersion } from "./competing-lines.ts";
import { dropDoubledSuggestions } from "./doubled-suggestions.ts";
import { dropDoubledTranslations } from "./doubled-translations.ts";
import { followErasures } from "./follow-erasures.ts";
import { followMovedLines } from "./follow-moved-lines.ts";
import { followMovedWords } from "./follow-moved-words.ts";
import { chooseExit, chooseId } from "./insertions.ts";
import { followRenames, separateDoubledNames } from "./names.ts";
import type { Repair } from "./repair.ts";
import { repairSyntax } from "./syntax.ts";

/** Each counts on the ones before it having nothing left to do, in any section. */
const REPAIRS: readonly Repair[] = [
  followMovedWords,
  followErasures,
  repairWording,
  chooseVersion,
  followMovedLines,
  repairSyntax,
  chooseExit,
  chooseId,
  separateDoubledNames,
  dropDoubledTranslations,
  dropDoubledSuggestions,
  followRenames,
];

/** No honest merge needs this many, and a forged edit log must not keep the server busy. */
const MOST_REPAIRS_IN_A_SECTION = 500;
/** Repairs that keep coming back to one text are undoing each other, each round slower. */
const MOST_REPAIRS_OF_ONE_TEXT = 10;

/** For each section, the text that it had before each repair so far. */
type Repaired = Map<string, string[]>;

function isStuck(texts: readonly string[] = []): boolean {
  const repeats = texts.filter((text) => text === texts.at(-1)).length;
  return texts.length >= MOST_REPAIRS_IN_A_SECTION || repeats >= MOST_REPAIRS_OF_ONE_TEXT;
}

/**
 * Repairs what concurrent edits leave behind. Only one may work on a document at a time, or each
 * repair is doubled.
 */
export class Repairer {
  private readonly editLog: EditLog;
  /** For each repair, the sections that have changed since it last found nothing in them. */
  private readonly waiting: Map<Repair, Set<string>>;
  private readonly stops: (() => void)[];
  private haveLinesMoved = false;
  private pruned = 0;
  /** Set while repairs are being made. */
  private words: WholeWords | undefined;

  constructor(private readonly live: LiveStory) {
    const { project } = live;
    this.editLog = EditLog.of(project);
    this.waiting = new Map(REPAIRS.map((repair) => [repair, new Set(this.editLog.sections)]));
    const noteEdit = (transaction: Y.Transaction): void => {
      const sections = sectionsTouched(project, transaction);
      this.suspect(sections);
      this.words?.note(transaction, sections);
    };
    project.doc.on("afterTransaction", noteEdit);
    this.stops = [
      () => project.doc.off("afterTransaction", noteEdit),
      recordEdits(live),
      this.editLog.onStep((step) => {
        this.suspect([step.section]);
        this.haveLinesMoved ||= "links" in step;
        if (step.kind === "rename") this.suspectSpelling(step.from, step.to);
      }),
    ];
  }

  /**
   * Makes each repair in a transaction of its own, so call it outside any. Says whether it changed
   * the document.
   */
  repair(origin: unknown = null): boolean {
    const repaired: Repaired = new Map();
    const words = new WholeWords(this.editLog, this.live.story);
    this.words = words;
    const canGoOn = (section: string): boolean => !isStuck(repaired.get(section));
    const repairAll = (): void => {
      for (let next = this.nextRepair(canGoOn); next; next = this.nextRepair(canGoOn)) {
        this.apply(next, repaired, origin);
        // A repair can settle which of two names stands, and then the other's uses have to follow.
        if (next.repair === chooseVersion)
          for (const { from, to } of this.editLog.renames) this.suspectSpelling(from, to);
      }
    };
    repairAll();
    if (repaired.size > 0) {
      LineHistories.of(this.editLog).doubtRecent();
      this.haveLinesMoved = true;
      repairAll();
    }
    for (let next = words.next(canGoOn); next; next = words.next(canGoOn)) {
      this.apply(next, repaired, origin);
      repairAll();
    }
    this.words = undefined;
    const now = Date.now();
    if (now - this.pruned > DAY_MS || this.editLog.stored.length > KEPT_STEPS * 1.2) {
      this.pruned = now;
      this.live.project.doc.transact(() => prune(this.editLog, now), origin);
    }
    return repaired.size > 0;
  }

  destroy(): void {
    for (const stop of this.stops) stop();
  }

  private apply(
    { section, change }: { section: string; change(): void },
    repaired: Repaired,
    origin: unknown,
  ): void {
    const text = String(storedText(this.live.project, section));
    repaired.set(section, [...(repaired.get(section) ?? []), text]);
    this.live.project.doc.transact((transaction) => {
      transaction.meta.set(REPAIRING, true);
      change();
    }, origin);
    this.haveLinesMoved = true;
  }

  private suspect(sections: Iterable<string>, repairs = REPAIRS): void {
    for (const section of sections)
      for (const repair of repairs) this.waiting.get(repair)?.add(section);
  }

  private suspectSpelling(...names: string[]): void {
    const words = names.map(ownPart);
    const sections = this.editLog.sections.filter((id) => {
      const text = storedText(this.live.project, id)?.toString();
      return words.some((word) => text?.includes(word));
    });
    this.suspect(sections, [followRenames]);
  }

  private nextRepair(canGoOn: (section: string) => boolean) {
    const { live, editLog } = this;
    // Lines that come or go can bring back erased words, or break the section below, anywhere along
    // the edit log.
    if (this.haveLinesMoved)
      this.suspect(editLog.sections, [followErasures, repairWording, repairSyntax]);
    this.haveLinesMoved = false;
    for (const [repair, waiting] of this.waiting) {
      for (const section of waiting) {
        const text = canGoOn(section) && storedText(live.project, section);
        const change = text && repair({ live, editLog, section, text });
        if (change) return { section, repair, change };
        waiting.delete(section);
      }
    }
    return undefined;
  }
}
