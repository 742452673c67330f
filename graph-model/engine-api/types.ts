/** Labels, screens, images and text tags each have names of their own. The rest share Python's. */
export type EngineKind =
  /** A function or a class, which a script calls alike. */
  | "function"
  | "action"
  | "character"
  | "transform"
  | "transition"
  | "variable"
  | "namespace"
  /** What Python 2 or 3 defines by itself. */
  | "built-in"
  | "label"
  | "screen"
  | "image"
  | "text tag";

/** What a string names when it is given as an argument. A `field` is of the argument before it. */
export type ArgumentRole = "label" | "screen" | "image" | "file" | "variable" | "field";

/** What is known of a name. A fact that is left out has not been checked. */
export interface EngineFacts {
  readonly kind: EngineKind;
  /** Its first parameters in order, each with what it names. `*args` stands for all that follow. */
  readonly parameters?: Readonly<Record<string, ArgumentRole | null>>;
  /** How calling it, or running the action that it makes, moves the story. */
  readonly flow?: "jump" | "call" | "show screen" | "return" | "quit";
  /** An action that never ends a `call screen` with a result. */
  readonly keepsWaiting?: true;
  /** The engine looks for it by name, so a game's own definition has to keep that name. */
  readonly usedByEngine?: true;
  /** Scripts rely on it without calling it, so replacing it is a problem in any game. */
  readonly reserved?: true;
  /** A character whose lines are narration. */
  readonly narrates?: true;
  /** A text tag that needs a closing tag. */
  readonly paired?: true;
}

/** A row of the table: names, parted by white space, and what holds for each of them. */
export interface EngineRow extends EngineFacts {
  readonly names: string;
  /** What stands before each name and a dot, such as `renpy`. */
  readonly owner?: string;
}

export interface EngineEntry extends EngineFacts {
  readonly name: string;
}
