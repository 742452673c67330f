import * as Y from "yjs";
import {
  buildFlow,
  type FlowGraph,
  type ParsedSection,
  type ProjectDocument,
  reviseFlow,
  type StatedRelease,
  type Story,
} from "../../graph-model/index.ts";
import { type SectionText, StoryReader } from "./story-reader.ts";

/** The parse and the graph of a document. Each is brought up to date when it is next asked for. */
export class LiveStory {
  readonly reader = new StoryReader();
  private readonly texts = new WeakMap<Y.Text, string>();
  private readonly listeners = new Set<() => void>();
  private parsed: Story | null = null;
  /** The sections typed in since `parsed`, while nothing else has changed. */
  private readonly typedIn = new Map<string, Y.Text>();
  /** The last graph and the story that it is of, while nothing but text has changed since. */
  private graph: { flow: FlowGraph; story: Story } | null = null;

  constructor(readonly project: ProjectDocument) {
    project.doc.on("beforeObserverCalls", (transaction) => {
      for (const type of transaction.changed.keys()) this.noteChange(type);
    });
    const notify = (): void => {
      for (const listener of this.listeners) listener();
    };
    project.sections.observeDeep(notify);
    project.files.observe(notify);
  }

  get story(): Story {
    if (this.parsed && this.typedIn.size > 0) {
      const texts = new Map([...this.typedIn].map(([id, text]) => [id, this.textOf(text)]));
      this.parsed = this.reader.revise(this.parsed, texts);
    }
    this.typedIn.clear();
    this.parsed ??= this.reader.read(this.sectionTexts());
    return this.parsed;
  }

  section(id: string): ParsedSection | undefined {
    return this.story.sections.get(id);
  }

  get flow(): FlowGraph {
    const { story, graph } = this;
    if (graph?.story === story) return graph.flow;
    const flow = graph ? reviseFlow(graph.flow, graph.story, story) : buildFlow(story);
    this.graph = { flow, story };
    return flow;
  }

  /** Calls the listener after each change to the scripts, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** The document holds only the name of the file that states a release, so its owner reads it. */
  stateRelease(stated: StatedRelease | undefined): void {
    if (JSON.stringify(stated) === JSON.stringify(this.reader.stated)) return;
    this.reader.stated = stated;
    this.parsed = null;
    this.graph = null;
    for (const listener of this.listeners) listener();
  }

  sectionTexts(): Map<string, SectionText[]> {
    const scripts = new Map<string, SectionText[]>();
    for (const [path, sections] of this.project.scripts()) {
      scripts.set(
        path,
        sections.map(({ id, text }) => ({ id, text: this.textOf(text) })),
      );
    }
    return scripts;
  }

  private noteChange(changed: { readonly _item: Y.Item | null }): void {
    const roots = [this.project.files, this.project.sections];
    if (!roots.some((root) => root === changed || Y.isParentOf(root, changed._item))) return;
    if (changed instanceof Y.Text) {
      this.texts.delete(changed);
      const id = changed.parent?._item?.parentSub;
      if (id && this.project.section(id)?.text === changed) {
        this.typedIn.set(id, changed);
        return;
      }
    }
    this.parsed = null;
    this.graph = null;
  }

  private textOf(shared: Y.Text): string {
    const text = this.texts.get(shared) ?? shared.toString();
    this.texts.set(shared, text);
    return text;
  }
}
