// Everything that crosses between TypeScript and the Python layer, as JSON. `npm run messages`
// writes these types to `python/engine/messages.pyi`, so that pyright holds the other side to them.
import type {
  Argument,
  AtlStatement,
  ImageLayer,
  ImageSpec,
  InvalidLine,
  Parameter,
  ScreenStatement,
  Target,
} from "../../graph-model/index.ts";
import type { SourceLocation } from "../program/source-location.ts";
import type { Frame } from "../stage/frame/frame.ts";
import type { Box, Size } from "../stage/frame/lengths.ts";
import type { Shape } from "../stage/frame/shapes.ts";
import type { Answer, Lasting, Notice, Played, StoryEvent } from "./events.ts";
import type { Tick, TickReply } from "./ticks.ts";

type Arguments = readonly Argument[] | null;
type ParameterList = readonly Parameter[] | null;
type Atl = readonly AtlStatement[];
/** A flag such as `loop` has the value null. */
type Clauses = Readonly<Record<string, string | null>>;

export type MenuItem = readonly [
  text: string,
  condition: string | null,
  hasBlock: boolean,
  passed: Arguments,
];
export type StyleClause = readonly [name: string, value: string] | InvalidLine;
/** A line of a creator-defined statement, for the game's own parser. */
export type CustomLine = readonly [text: string, line: number, block: readonly CustomLine[]];

/**
 * What each statement asks Python to do. Most strings are Python source. A number that comes back
 * picks one of the instruction's `targets`.
 */
export interface Operations {
  label(name: string, parameters: ParameterList): void;
  unless(condition: string): number | null;
  jump(target: Target): void;
  call(target: Target, passed: Arguments): void;
  leave(value: string | null): void;
  say(
    who: string | null,
    what: string,
    attributes: readonly string[],
    temporaryAttributes: readonly string[],
    interact: boolean,
    passed: Arguments,
    transition: string | null,
  ): void;
  menu(
    items: readonly MenuItem[],
    set: string | null,
    passed: Arguments,
    transition: string | null,
  ): number | null;
  transition(source: string): void;
  scene(image: ImageSpec | null, layer: string | null, atl: Atl | null): void;
  show(image: ImageSpec, atl: Atl | null): void;
  hide(image: ImageSpec): void;
  camera(keyword: string, layer: string | null, at: readonly string[], atl: Atl | null): void;
  audio(action: string, channel: string, file: string | null, clauses: Clauses): void;
  voice(file: string | null): void;
  pause(seconds: string | null): void;
  window(action: string, value: string | null): void;
  nvl(action: string, value: string | null): void;
  use_screen(
    action: "show" | "hide" | "call",
    name: string,
    passed: Arguments,
    clauses: Clauses,
  ): void;
  python(code: string, section: string, line: number, store: string | null, hide: boolean): void;
  custom(phase: "init" | "run", source: CustomLine, atl: Atl | null): void;
  invalid(message: string): void;

  define(name: string, index: string | null, operator: string, value: string): void;
  default(name: string, value: string, section: string, line: number): void;
  image(name: readonly string[], value: string | null, atl: Atl | null): void;
  layered_image(image: ImageLayer): void;
  transform(name: string, parameters: ParameterList, atl: Atl): void;
  screen(
    name: string,
    parameters: ParameterList,
    body: readonly ScreenStatement[],
    section: string,
  ): void;
  style(name: string, clauses: readonly StyleClause[]): void;
  translate_strings(
    language: string,
    pairs: readonly (readonly [old: string, translated: string])[],
  ): void;
  translate_python(
    language: string,
    code: string,
    section: string,
    line: number,
    store: string | null,
    hide: boolean,
  ): void;
  translate_style(language: string, name: string, clauses: readonly StyleClause[]): void;
}

export interface Failure extends Notice {
  /** The game's own code raised it, and no gap in the preview explains it. */
  readonly certain: boolean;
}

/**
 * What an operation gives back when the story does not go on to the next instruction. `go` is a
 * label's name, or a section's id and an index. `line` picks a block of a creator-defined
 * statement.
 */
export type Transfer =
  { go: string } | { line: number } | { end: "return" | "quit" } | { error: Failure };

export type PlainLine = readonly [who: string, what: string];

export interface PlainSpeakers {
  readonly images: readonly string[];
  /** The shown name of each speaker whose lines change nothing. The narrator's key is "". */
  readonly names: Readonly<Record<string, string | null>>;
  /** How many of the last lines the game keeps, for its history or for `extend`. */
  readonly kept: number;
}

/** What the screens offer, apart from picks. Whatever cannot affect the story is left out. */
export interface Controls {
  /** Buttons and keys, by the names that a `press` answer takes. */
  readonly buttons: readonly string[];
  readonly inputs: readonly string[];
  /** The called screen's buttons that only save, quit, play a sound or the like. */
  readonly idlePicks: readonly number[];
  /** One timer that repeats counts as several. */
  readonly timers: "none" | "one" | "several";
  /** There is something that a search cannot work: a bar, a drag, or a displayable in Python. */
  readonly hasOthers: boolean;
  /** A screen with controls will still show after this wait. */
  readonly staysUp: boolean;
}

/** The keys of `Lasting` that the game has asked about, by where it did. */
export interface LastingReads {
  readonly story: readonly string[];
  readonly title: readonly string[];
  readonly loading: readonly string[];
}

/** What the interpreter can ask of Python between statements. */
export interface Services {
  make_stores(names: readonly string[], variants: readonly string[]): void;
  /** That of a creator-defined statement, once `python early` has registered it. */
  init_priority(source: CustomLine): number;
  finish_loading(isWatched: boolean): void;
  new_game(seed: number, language: string | null, fromBeginning: boolean, lasting: Lasting): void;
  /** Begins another playthrough after an ending. */
  play_again(): void;
  seed_draws(seed: number): void;
  /** Returns the number of the new snapshot. */
  save(): number;
  restore(snapshot: number): void;
  forget(snapshots: readonly number[]): void;
  /**
   * Equal for two states that will play alike from the same statement on. The labels and images
   * that were seen, and the audio that was heard, count only if the game may ask about them.
   */
  fingerprint(countsSeen: boolean, countsHeard: boolean, countsPersistent: boolean): string;
  /** Whether a random number was drawn while loading, or since this was last asked. */
  used_random(): boolean;
  lasting_data(): Lasting;
  set_lasting_data(lasting: Lasting): void;
  lasting_reads(): LastingReads;
  controls(): Controls;
  /** What each choice of the menu gives, as Python. Null for an object. */
  choice_values(): readonly (string | null)[];
  /** How far a condition is from having a truth value: 0 if it has. It changes nothing. */
  shortfall(condition: string, wanted: boolean): number;
  /** Null if a condition holds. Otherwise the error that it raises, or "" if it is false. */
  fault_in_fact(condition: string): string | null;
  /** Whether a variable has a value that it had at no earlier call. */
  has_new_value(forgets: boolean): boolean;
  /** How many objects a snapshot holds. */
  snapshot_size(snapshot: number): number;
  /** The names of the screens that show. Null outside the title's menus. */
  title_screens(): string | null;
  /** How many widgets screens have made since this was last asked. */
  widgets_made(): number;
  /** Returns the event that still waits, or null if the answer does more than change the screen. */
  answer_in_place(answer: Answer): StoryEvent | null;
  /** `isFirst` is set for the first tick since an answer. */
  tick(tick: Tick, isFirst: boolean): TickReply;
  /** What the ticks since the first one have done. */
  take_played(): Played | null;
  /** Whether the game does anything when a save has been loaded. */
  has_load_hooks(): boolean;
  frame(): Frame;
  event_count(): number;
  /** The captions of the buttons of the screen that was called. */
  button_names(): readonly string[];
  player_preferences(): Readonly<Record<string, unknown>>;
  story_variables(): readonly (readonly [name: string, value: string])[];
  /** The variables whose values can be written as Python, with that Python. */
  literal_variables(): Readonly<Record<string, string>>;
  /** Null when something could make the next lines do more than show their words. */
  plain_speakers(speakers: readonly string[]): PlainSpeakers | null;
  pass_lines(count: number, kept: readonly PlainLine[]): void;
}

export interface SlotSummary {
  readonly time: number;
  readonly name: string;
  /** What the game's `config.save_json_callbacks` added, as JSON. */
  readonly extra?: string;
}

export type SlotSummaries = Readonly<Record<string, SlotSummary>>;

/** What the API table says of one of the engine's names. */
export interface EngineName {
  readonly kind: string;
  readonly isDocumented: boolean;
  readonly preview: "no effect" | "not supported" | null;
  /** As Python: a variable's first value, or what a stand-in for a function returns. */
  readonly value: string | null;
  readonly isDrawn: boolean;
}

/** What Python can ask of the interpreter. */
export interface Queries {
  engine_name(name: string): EngineName | null;
  store_names(): readonly (readonly [name: string, facts: EngineName])[];
  /** What the engine puts before a name of that script's that starts with two underscores. */
  private_prefix(file: string): string;
  /** A shape's size in some room. It is a guess while the stage has not measured all its parts. */
  measure(
    what: readonly [shape: Shape, room: Size],
  ): readonly [width: number, height: number, isExact: boolean];
  /** Where a shape comes to rest on a layer. */
  bounds(what: readonly [shape: Shape, room: Size]): readonly [box: Box, isExact: boolean];
  has_label(name: string): boolean;
  labels(): readonly string[];
  languages(): readonly string[];
  files(): readonly string[];
  image_size(path: string): readonly [width: number, height: number] | null;
  slots(): SlotSummaries;
  /** The translation id of the line that is playing. */
  line_id(): string | null;
  /** This instruction and the next, in the form that `Transfer.go` takes. */
  here(): string | null;
  next(): string | null;
  /** The next operations, up to a line or a turn of the story, each with its first argument. */
  upcoming(): readonly (readonly [name: string, first: string | null])[];
  file_and_line(): readonly [file: string, line: number];
}

/** What a game asks of its window. The editor does these, and the command line ignores them. */
export interface WindowRequests {
  /** With a count of events, it goes back to that line of the game's own history. */
  rollback(events: number | null): void;
  roll_forward(): void;
  skip(): void;
  hide_interface(): void;
  full_screen(isOn: boolean): void;
  scroll(viewport: string, direction: string): void;
  queue_event(name: string): void;
  open_url(url: string): void;
  copy_text(text: string): void;
  screenshot(): void;
  save(slot: string, name: string, extra: string): void;
  load(slot: string): void;
  delete_save(slot: string): void;
  copy_save(slot: string, to: string): void;
}

/** What Python tells the interpreter, without waiting for an answer. */
export interface Notifications extends WindowRequests {
  language(language: string | null): void;
  notice(message: string, spot: SourceLocation | null): void;
  failure(failure: Failure): void;
  /** A screen that may affect the story has come or gone. */
  controls_changed(): void;
}

/** A call of one of the functions above, as it crosses: the name, then the arguments. */
type Call<Functions> = {
  [Name in keyof Functions]: Functions[Name] extends (...values: infer Values) => unknown
    ? readonly [Name, ...Values]
    : never;
}[keyof Functions];

export type Operation = Call<Operations>;
export type WindowRequest = Call<WindowRequests>;
export type Notification = Call<Notifications>;

export type CallService = <Name extends keyof Services>(
  name: Name,
  ...values: Parameters<Services[Name]>
) => ReturnType<Services[Name]>;
