import { WidgetType } from "@codemirror/view";
import type { LineMark } from "../../workspace/index.ts";
import type { Row } from "../model/rows.ts";

/** `lead` stands before a row's text, `body` in place of it, and `trail` after it. */
export type RowPart = "lead" | "body" | "trail";

export interface DrawnRow {
  readonly row: Row;
  readonly marks: readonly LineMark[];
  /** Equal for as long as the row's controls look the same, whatever is typed in it. */
  readonly look: string;
}

export interface Holder {
  readonly id: number;
  readonly element: HTMLElement;
  readonly key: number;
  readonly part: RowPart;
  /** How many of the editor's widgets have it. A new one takes it before the old one lets go. */
  users: number;
}

/** The places that the editor has made for rows' controls, for React to draw in. */
export class RowWidgets {
  readonly holders = new Map<string, Holder>();
  rows: ReadonlyMap<number, DrawnRow> = new Map();
  /** The key of the row whose menu is open. */
  menu: number | null = null;
  private version = 0;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly snapshot = (): number => this.version;

  /** A row whose look is unchanged keeps its object, and so is not drawn again. */
  show(drawn: readonly DrawnRow[]): void {
    const before = this.rows;
    const kept = drawn.map((one) => {
      const old = before.get(one.row.key);
      const isSame =
        old?.look === one.look && one.marks.every((mark, at) => mark === old.marks[at]);
      return isSame ? old : one;
    });
    this.rows = new Map(kept.map((one) => [one.row.key, one]));
    if (kept.some((one) => one !== before.get(one.row.key))) this.notify();
  }

  setMenu(key: number | null): void {
    this.menu = key;
    this.notify();
  }

  /** The editor remakes a line's widgets when the caret comes to it. Their controls stay as they are. */
  hold(key: number, part: RowPart): HTMLElement {
    const held = this.holders.get(`${key} ${part}`);
    if (held) {
      held.users++;
      return held.element;
    }
    const element = document.createElement("span");
    element.className = `line-${part}`;
    // With a direction of its own, a speaker's name has no say in that of the line.
    element.dir = "ltr";
    element.lang = "en";
    this.holders.set(`${key} ${part}`, { id: this.version, element, key, part, users: 1 });
    this.notify();
    return element;
  }

  release(key: number, part: RowPart): void {
    const held = this.holders.get(`${key} ${part}`);
    if (!held || --held.users > 0) return;
    this.holders.delete(`${key} ${part}`);
    this.notify();
  }

  private notify(): void {
    this.version++;
    for (const listener of this.listeners) listener();
  }
}

export class RowWidget extends WidgetType {
  constructor(
    private readonly widgets: RowWidgets,
    private readonly key: number,
    private readonly part: RowPart,
  ) {
    super();
  }

  override eq({ key, part }: RowWidget): boolean {
    return key === this.key && part === this.part;
  }

  toDOM(): HTMLElement {
    return this.widgets.hold(this.key, this.part);
  }

  override destroy(): void {
    this.widgets.release(this.key, this.part);
  }

  /** A press beside the controls puts the caret on the row, or starts a selection there. */
  override ignoreEvent({ type, target }: Event): boolean {
    const isControl = target instanceof Element && target.closest("button, .conflict") !== null;
    return isControl || !/^(mousedown|drag|drop|copy|cut|paste)/.test(type);
  }
}

/** Stands where the words of an empty line will be. */
export class Placeholder extends WidgetType {
  constructor(private readonly hint: string) {
    super();
  }

  override eq({ hint }: Placeholder): boolean {
    return hint === this.hint;
  }

  toDOM(): HTMLElement {
    const element = document.createElement("span");
    element.className = "line-words line-placeholder";
    element.dataset.hint = this.hint;
    return element;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}
