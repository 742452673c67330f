import * as v from "valibot";
import type * as Y from "yjs";
import { groupBy } from "./collections.ts";
import { newId } from "./document.ts";
import { compareText } from "./paths.ts";
import { UserError } from "./user-error.ts";

const COMMENTS_VERSION = 1;

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const TimeSchema = v.pipe(Count, v.maxValue(8e15));
export const AuthorSchema = v.object({ id: v.string(), name: v.string(), color: v.string() });
const SurroundingsSchema = v.object({
  /** The label that the line is in. */
  label: v.nullable(v.string()),
  /** Nearest first. */
  above: v.array(v.string()),
  line: v.string(),
  below: v.array(v.string()),
});
export const AnchorSchema = v.object({
  on: v.picklist(["node", "line"]),
  section: v.string(),
  /** Characters of the story's document. Those that are still in the script give the line. */
  characters: v.array(v.object({ client: Count, clock: Count })),
  /** The line as it read when the thread was started. */
  quote: v.string(),
  /**
   * No other line of its section read the same, so its text can find it once the characters have
   * gone.
   */
  unique: v.boolean(),
  /**
   * The line and its neighbours as they last read, to find it once it is typed anew. Forkline 0.1.0
   * stored none.
   */
  around: v.optional(SurroundingsSchema),
});
const MessageSchema = v.object({
  thread: v.string(),
  author: AuthorSchema,
  text: v.string(),
  time: TimeSchema,
  edited: v.optional(v.boolean()),
  /** A playtester's way to the line, as in the preview's links. */
  play: v.optional(v.string()),
});

export type Author = v.InferOutput<typeof AuthorSchema>;
export type Anchor = v.InferOutput<typeof AnchorSchema>;
export type Surroundings = v.InferOutput<typeof SurroundingsSchema>;
export type Message = v.InferOutput<typeof MessageSchema> & { readonly id: string };

interface Sender {
  /** The `author.id` of their comments. */
  readonly person: string;
  readonly isOwner: boolean;
}

export interface Thread {
  readonly id: string;
  readonly anchor: Anchor;
  /** Oldest first, and never empty. */
  readonly messages: readonly Message[];
  readonly resolvedBy: Author | null;
}

/**
 * A typed view of a project's comments. Each message is an entry of its own, so replies made at
 * once all stay.
 */
export class Comments {
  private readonly meta: Y.Map<unknown>;
  private readonly anchors: Y.Map<unknown>;
  private readonly messages: Y.Map<unknown>;
  private readonly resolved: Y.Map<unknown>;

  constructor(readonly doc: Y.Doc) {
    this.meta = doc.getMap("meta");
    this.anchors = doc.getMap("anchors");
    this.messages = doc.getMap("messages");
    this.resolved = doc.getMap("resolved");
  }

  /** False if a newer Forkline wrote them. */
  get isWritable(): boolean {
    const version = this.meta.get("version");
    return typeof version !== "number" || version <= COMMENTS_VERSION;
  }

  /**
   * Oldest first. Anyone who may comment can write anything here, so entries are checked as they
   * are read.
   */
  threads(): Thread[] {
    const messages = [...this.messages].flatMap(([id, value]) =>
      v.is(MessageSchema, value) ? { ...value, id } : [],
    );
    messages.sort((a, b) => a.time - b.time || compareText(a.id, b.id));
    return [...groupBy(messages, ({ thread }) => thread)].flatMap(([id, messages]) => {
      const anchor = this.anchors.get(id);
      const resolver = this.resolved.get(id);
      if (!v.is(AnchorSchema, anchor)) return [];
      return { id, anchor, messages, resolvedBy: v.is(AuthorSchema, resolver) ? resolver : null };
    });
  }

  start(anchor: Anchor, author: Author, text: string, play?: string): string {
    const id = newId();
    this.change(() => {
      this.anchors.set(id, anchor);
      this.reply(id, author, text, play);
    });
    return id;
  }

  /**
   * A reply opens a resolved thread again. It goes last, even if this machine's clock is behind.
   */
  reply(thread: string, author: Author, text: string, play?: string): void {
    const last = this.threads()
      .find(({ id }) => id === thread)
      ?.messages.at(-1);
    this.change(() => {
      this.messages.set(newId(), {
        thread,
        author,
        text,
        time: Math.max(Date.now(), (last?.time ?? 0) + 1),
        ...(play && { play }),
      });
      this.resolved.delete(thread);
    });
  }

  edit({ id, ...message }: Message, text: string): void {
    this.change(() => this.messages.set(id, { ...message, text, edited: true }));
  }

  /** The anchor stays, since a teammate's reply may be on its way. */
  remove({ id }: Message): void {
    this.change(() => this.messages.delete(id));
  }

  resolve(thread: string, by: Author | null): void {
    this.change(() => (by ? this.resolved.set(thread, by) : this.resolved.delete(thread)));
  }

  move(thread: string, anchor: Anchor): void {
    this.change(() => this.anchors.set(thread, anchor));
  }

  /**
   * For the server, since an update cannot be refused in part: puts back at once what someone had
   * no right to change. Only its author edits a message, only they or the owner delete it, and
   * nobody takes a thread's anchor away.
   */
  guard(senderOf: (origin: unknown) => Sender | null): void {
    const watch = <Value>(
      map: Y.Map<unknown>,
      schema: v.GenericSchema<unknown, Value>,
      allows: (sender: Sender, was: Value, is: unknown) => boolean,
    ): void =>
      map.observe(({ keys }, { origin }) => {
        const sender = senderOf(origin);
        if (!sender) return;
        for (const [id, { oldValue }] of keys) {
          const was = v.safeParse(schema, oldValue);
          if (was.success && !allows(sender, was.output, map.get(id))) map.set(id, was.output);
        }
      });
    watch(
      this.messages,
      MessageSchema,
      ({ person, isOwner }, { author }, is) =>
        author.id === person || (isOwner && is === undefined),
    );
    watch(this.anchors, AnchorSchema, (_sender, _was, is) => v.is(AnchorSchema, is));
    // A later version would stop everyone from commenting.
    this.meta.observe((_, { origin }) => {
      if (senderOf(origin) && this.meta.get("version") !== COMMENTS_VERSION)
        this.meta.set("version", COMMENTS_VERSION);
    });
  }

  /** Makes an edit to the document, unless a newer Forkline wrote it. */
  change(edit: () => void): void {
    const version = this.meta.get("version");
    if (!this.isWritable)
      throw new UserError(
        `A newer Forkline wrote these comments (format ${version}). Update Forkline to add to them.`,
      );
    this.doc.transact(() => {
      if (version === undefined) this.meta.set("version", COMMENTS_VERSION);
      edit();
    });
  }
}
