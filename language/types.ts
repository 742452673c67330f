import type {
  EmbeddedPython,
  PythonCall,
  Site,
  Statement,
  StatementOf,
} from "../graph-model/index.ts";
import type { ValueKind } from "./values.ts";

/**
 * When code runs: as the story passes it, while the game loads, or inside a function, a screen or a
 * named store.
 */
export type Timing = "story" | "init" | "inner";

/** A piece of Python, and where it stands. */
export interface Snippet extends Site, Omit<EmbeddedPython, "form"> {
  /**
   * A `field` is interpolated into dialogue or a choice. Other code inside a string is `quoted`.
   */
  readonly form: EmbeddedPython["form"] | "field" | "quoted";
  readonly statement: Statement;
  /** The outermost declaration around it, which decides its place in the init order. */
  readonly declaration: Statement | null;
  readonly timing: Timing;
  readonly isValid: boolean;
  /** It is a field of a quoted text that players are sure to see, such as a button's. */
  readonly isShown?: boolean | undefined;
  /** Under the names that the manual gives them. */
  readonly calls: PythonCall[];
}

/** A name in code, with the attributes that follow it. */
export interface Reference extends Site {
  /** Without a leading `store.`. Offsets count from the start of the section. */
  readonly parts: readonly { readonly name: string; readonly from: number }[];
  /**
   * Where its first part is looked up: "" for the main store, a named store, or null for a local
   * name.
   */
  readonly store: string | null;
  /** What happens to its last part. */
  readonly role:
    | "reads"
    /** With `define`, `default` or `transform`. */
    | "defines"
    | "sets"
    /** With `+=` or the like. */
    | "changes"
    /** The object is changed in place, as by `append`. */
    | "mutates"
    /** As a loop's variable, a parameter, a function or a class. */
    | "binds"
    | "imports"
    | "declares global";
  readonly value: ValueKind;
  readonly snippet: Snippet;
}

/** A string in code, or the name that a text tag gives. */
export interface Literal extends Site {
  readonly value: string;
  /** The source of `value`, and its offset in the section. */
  readonly body: string;
  readonly from: number;
  /** What it names, if it is in a text tag. */
  readonly tag: "label" | "image" | "file" | null;
  /** The call that it is a whole argument of, and its keyword or position there. */
  readonly argument: { readonly call: PythonCall; readonly slot: string | number } | null;
  /** It is all of its snippet, or an item of a list that is. */
  readonly isWhole: boolean;
  /** It is only a piece of a string that is built while the game runs. */
  readonly isPartial: boolean;
  readonly snippet: Snippet;
}

/** All that one section says about names. It depends on no other section. */
export interface SectionIndex {
  readonly snippets: Snippet[];
  readonly references: Reference[];
  readonly literals: Literal[];
  /** Attributes of something that has no name, as `x` is in `f().x`. */
  readonly attributes: string[];
  /** The lines of each speaker that is a plain name. */
  readonly speakers: Map<string, StatementOf<"say">[]>;
  /** What runs while the game loads, in source order. */
  readonly declarations: Statement[];
  /** Whether it makes names that its text does not spell out. */
  isOpaque: boolean;
}
