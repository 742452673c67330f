import * as v from "valibot";
import type * as Y from "yjs";
import {
  type Anchor,
  AnchorSchema,
  type Author,
  AuthorSchema,
  Comments,
  TimeSchema,
} from "./comments.ts";
import { newId } from "./document.ts";
import { compareText } from "./paths.ts";

/** A line's speaker, who is null for the narrator and for a choice, and its text as the engine has it. */
const SpokenSchema = v.object({ who: v.nullable(v.string()), text: v.string() });
const ChangeSchema = v.variant("kind", [
  v.object({ kind: v.literal("reword"), was: SpokenSchema, now: SpokenSchema }),
  v.object({ kind: v.literal("strike"), was: SpokenSchema }),
  v.object({
    kind: v.literal("add"),
    /** Of the line that it is anchored to. `inside` is for a label with no lines. */
    side: v.picklist(["before", "after", "inside"]),
    lines: v.pipe(v.array(SpokenSchema), v.minLength(1)),
    /** The same lines stood there already, so finding them there does not show that it was made. */
    repeats: v.optional(v.boolean()),
  }),
]);
const EntrySchema = v.object({ author: AuthorSchema, time: TimeSchema, change: ChangeSchema });
const DecisionSchema = v.object({
  verdict: v.picklist(["accepted", "rejected"]),
  by: AuthorSchema,
  time: TimeSchema,
});

export type Spoken = v.InferOutput<typeof SpokenSchema>;
export type SuggestedChange = v.InferOutput<typeof ChangeSchema>;
export type Decision = v.InferOutput<typeof DecisionSchema>;

export interface SuggestionAnchors {
  readonly anchor: Anchor;
  /** The line below some added ones, for when the line above them is deleted. */
  readonly next: Anchor | null;
}

export interface Suggestion extends v.InferOutput<typeof EntrySchema>, SuggestionAnchors {
  readonly id: string;
  readonly decision: Decision | null;
}

interface Sender {
  readonly person: string;
  readonly isOwner: boolean;
  readonly canEdit: boolean;
}

/** A typed view of a project's suggestions. They are in the comments' document, not the story's. */
export class Suggestions {
  private readonly entries: Y.Map<unknown>;
  private readonly decisions: Y.Map<unknown>;
  private readonly anchors: Y.Map<unknown>;
  private readonly comments: Comments;

  constructor(doc: Y.Doc) {
    this.entries = doc.getMap("suggestions");
    this.decisions = doc.getMap("decisions");
    this.anchors = doc.getMap("anchors");
    this.comments = new Comments(doc);
  }

  /** Oldest first. Entries are checked as they are read, as comments are. */
  all(): Suggestion[] {
    const found = [...this.entries].flatMap(([id, entry]): Suggestion[] => {
      const anchor = this.anchors.get(id);
      if (!v.is(EntrySchema, entry) || !v.is(AnchorSchema, anchor)) return [];
      const next = this.anchors.get(`${id} next`);
      const decision = this.decisions.get(id);
      return [
        {
          ...entry,
          id,
          anchor,
          next: v.is(AnchorSchema, next) ? next : null,
          decision: v.is(DecisionSchema, decision) ? decision : null,
        },
      ];
    });
    return found.sort((a, b) => a.time - b.time || compareText(a.id, b.id));
  }

  add(anchors: SuggestionAnchors, author: Author, change: SuggestedChange): string {
    const id = newId();
    this.comments.change(() => {
      this.move(id, anchors);
      this.revise(id, author, change);
    });
    return id;
  }

  revise(id: string, author: Author, change: SuggestedChange): void {
    this.comments.change(() => this.entries.set(id, { author, time: Date.now(), change }));
  }

  move(id: string, { anchor, next }: SuggestionAnchors): void {
    this.comments.move(id, anchor);
    if (next) this.comments.move(`${id} next`, next);
  }

  withdraw(id: string): void {
    this.comments.change(() => this.entries.delete(id));
  }

  decide(ids: readonly string[], verdict: Decision["verdict"], by: Author): void {
    this.comments.change(() => {
      for (const id of ids) this.decisions.set(id, { verdict, by, time: Date.now() });
    });
  }

  reopen(id: string): void {
    this.comments.change(() => this.decisions.delete(id));
  }

  /**
   * For the server: puts back at once what someone had no right to change. Only an editor decides.
   * Only its author revises a suggestion, while it is open, and only they or the owner delete it.
   */
  guard(senderOf: (origin: unknown) => Sender | null): void {
    this.decisions.observe(({ keys }, { origin }) => {
      if (senderOf(origin)?.canEdit ?? true) return;
      for (const [id, { oldValue }] of keys) {
        if (v.is(DecisionSchema, oldValue)) this.decisions.set(id, oldValue);
        else this.decisions.delete(id);
      }
    });
    this.entries.observe(({ keys }, { origin }) => {
      const sender = senderOf(origin);
      for (const [id, { oldValue }] of sender ? keys : []) {
        if (!v.is(EntrySchema, oldValue)) continue;
        const isOwn = oldValue.author.id === sender?.person && !this.decisions.has(id);
        const isRemovedByOwner = sender?.isOwner && !this.entries.has(id);
        if (!isOwn && !isRemovedByOwner) this.entries.set(id, oldValue);
      }
    });
  }
}
