import * as Y from "yjs";
import { type ComparedEdit, Draft, lineEditsBetween, ONLY_LINES } from "../../codegen/index.ts";
import {
  type Author,
  changedSections,
  type ParsedSection,
  ProjectDocument,
  type SuggestedChange,
  Suggestions,
  UserError,
} from "../../graph-model/index.ts";
import { isSame, LiveStory, patchText } from "../../importer/index.ts";
import { holderOf, sectionsTouched } from "../../merge/index.ts";
import { anchorsFor, applicable, type Placed, place } from "./placing.ts";
import { storedTexts, storyWith } from "./suggested-story.ts";

/** The origin of changes that keep the copy in step. */
const FOLLOWING = Symbol("following");

/**
 * One person's copy of the story with their own suggestions applied. They write in it as in the
 * story itself, and how it differs from the story is stored as their suggestions.
 */
export class WorkingCopy {
  readonly live: LiveStory;
  /** The origin of the writer's own transactions. */
  readonly origin: object = {};
  /** The suggestions that the copy shows as its own text, by section. */
  private readonly applied = new Map<string, string[]>();
  private readonly suggestions: Suggestions;
  private readonly stops: (() => void)[];
  private isSaving = false;
  private isDue = false;

  constructor(
    private readonly script: LiveStory,
    comments: Y.Doc,
    private readonly author: () => Author,
    private readonly onRefused: (error: unknown) => void,
  ) {
    const { doc } = script.project;
    const project = ProjectDocument.load([script.project.encode()]);
    this.live = new LiveStory(project);
    this.live.stateRelease(script.story.stated);
    this.suggestions = new Suggestions(comments);
    const forward = (update: Uint8Array): void => {
      Y.applyUpdate(project.doc, update, FOLLOWING);
      this.followSoon();
    };
    const onComments = (): void => void (this.isSaving || this.followSoon());
    doc.on("update", forward);
    comments.on("update", onComments);
    this.stops = [() => doc.off("update", forward), () => comments.off("update", onComments)];
    project.doc.on("afterTransaction", (transaction) => {
      if (transaction.origin !== FOLLOWING) this.save(sectionsTouched(project, transaction));
    });
    this.follow();
  }

  close(): void {
    for (const stop of this.stops) stop();
    this.isDue = false;
    this.live.project.doc.destroy();
  }

  shows(id: string): boolean {
    return [...this.applied.values()].some((ids) => ids.includes(id));
  }

  /** How a section differs from the script's. It throws a UserError if no suggestions can say that. */
  editsIn(id: string, story = this.live.story): ComparedEdit[] {
    const old = this.script.section(id);
    const edited = story.sections.get(id);
    if (!old || !edited) throw new UserError(ONLY_LINES);
    return lineEditsBetween(old, edited);
  }

  /** Translations are left as they are, until a suggestion is accepted. */
  run<Result>(command: (draft: Draft) => Result): Result {
    if (this.isDue) this.follow();
    const draft = new Draft(this.live);
    const result = command(draft);
    draft.commit(this.origin, () => {
      const { removed, added } = changedSections(draft.original, draft.story);
      for (const { id } of [...removed, ...added]) this.editsIn(id, draft.story);
    });
    return result;
  }

  private own(): Placed[] {
    const { id } = this.author();
    return this.suggestions
      .all()
      .filter(({ author, decision }) => author.id === id && !decision)
      .map((one) => place(this.script, one));
  }

  private save(pieces: ReadonlySet<string>): void {
    this.isSaving = true;
    for (const id of new Set([...pieces].map((piece) => holderOf(this.script.story, piece)?.id))) {
      if (id === undefined) continue;
      this.applied.set(id, this.applied.get(id) ?? []);
      try {
        this.saveSection(id);
      } catch (error) {
        this.onRefused(error);
        this.followSoon();
      }
    }
    this.isSaving = false;
  }

  /** A suggestion keeps its id for as long as it is the same kind of change to the same line. */
  private saveSection(section: string): void {
    const ids = this.applied.get(section) ?? [];
    const edits = this.editsIn(section);
    const earlier = new Set(
      this.suggestions
        .all()
        .filter(({ id, decision }) => ids.includes(id) && !decision)
        .map((one) => place(this.script, one)),
    );
    const saved = edits.map(({ target, next, change }) => {
      const kept = [...earlier].find(
        ({ edit }) => edit?.target === target && sideOf(edit.change) === sideOf(change),
      );
      if (!kept)
        return this.suggestions.add(anchorsFor(this.script, target, next), this.author(), change);
      earlier.delete(kept);
      if (!isSame(kept.edit?.change, change)) {
        // It may have been found by the line below it.
        if (sideOf(kept.change) !== sideOf(change))
          this.suggestions.move(kept.id, anchorsFor(this.script, target, next));
        this.suggestions.revise(kept.id, this.author(), change);
      }
      return kept.id;
    });
    for (const { id } of earlier) this.suggestions.withdraw(id);
    this.applied.set(section, saved);
  }

  private followSoon(): void {
    if (!this.isDue) queueMicrotask(() => this.isDue && this.follow());
    this.isDue = true;
  }

  /** Makes the copy the script plus one's own suggestions again, after either has changed. */
  private follow(): void {
    this.isDue = false;
    const own = applicable(this.own());
    const wanted = storyWith(
      this.script,
      own.map(({ edit }) => edit),
    );
    for (const id of this.applied.keys()) this.applied.set(id, []);
    for (const { id, edit } of own) {
      const section = edit.target.section.id;
      this.applied.set(section, [...(this.applied.get(section) ?? []), id]);
    }
    const { project } = this.live;
    for (const id of this.applied.keys()) {
      const section = holderOf(wanted, id);
      if (!section || saysTheSame(section, this.live.section(section.id))) continue;
      project.doc.transact(() => {
        for (const { id: piece, text } of storedTexts(section)) {
          const shared = project.section(piece)?.text;
          if (shared) patchText(shared, [{ insert: text }]);
        }
      }, FOLLOWING);
    }
  }
}

const sideOf = (change: SuggestedChange): string => (change.kind === "add" ? change.side : "over");

/** The text may differ, as in a line that has been begun and has no words yet. */
function saysTheSame(wanted: ParsedSection, section: ParsedSection | undefined): boolean {
  try {
    return section !== undefined && lineEditsBetween(wanted, section).length === 0;
  } catch {
    return false;
  }
}
