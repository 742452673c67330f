import {
  type Address,
  type Instruction,
  type Interpreter,
  isSimpler,
  type RoutePath,
  type Segment,
  type SourceLocation,
  type Watcher,
} from "../../engine-runtime/index.ts";
import { endingAt, spotOf, spotOfError } from "./places.ts";

export interface Found<Details> {
  readonly path: RoutePath;
  readonly spot: SourceLocation;
  readonly details: Details;
}

/** Keeps the simplest route to each thing of one kind. */
class Simplest<Details> extends Map<string, Found<Details>> {
  offer(path: RoutePath, spot: SourceLocation, details: Details): void {
    const key = JSON.stringify([spot.section, spot.line, details]);
    const known = this.get(key);
    if (!known || isSimpler(path, known.path)) this.set(key, { path, spot, details });
  }
}

/** Notes what the runs of a search come to. */
export class Findings implements Watcher {
  readonly endings = new Simplest<{ label: string }>();
  readonly errors = new Simplest<{ message: string }>();
  readonly deadEnds = new Simplest<object>();
  readonly blocked = new Simplest<{ screen: string }>();
  readonly brokenFacts = new Simplest<{ condition: string; message: string }>();
  /** What was played on a route that rests on no assumption. */
  readonly certain = new Set<Instruction>();

  constructor(private readonly interpreter: Interpreter) {}

  before(instruction: Instruction, at: Address, path: RoutePath): boolean {
    if (!path.isAssumed) this.certain.add(instruction);
    for (const condition of instruction.comments?.always ?? []) {
      const fault = this.interpreter.invoke("fault_in_fact", condition);
      if (fault === null) continue;
      const message = `${condition} ${fault ? `cannot be worked out here. ${fault}` : "is not always true here."}`;
      this.brokenFacts.offer(path, spotOf(at), { condition, message });
    }
    return false;
  }

  after({ outcome, event, last, outer, position: { path } }: Segment): void {
    const { interpreter } = this;
    // A player who quits by a button in the middle of a scene has not come to an ending.
    const waiting = outer?.code.instructions[outer.index]?.statement.kind;
    const isByButton = interpreter.eventDepth > 0 || "press" in (path.step?.answer ?? {});
    const hasLeft = isByButton && (waiting === "say" || waiting === "menu");
    if (outcome === "ended" && last && !hasLeft)
      this.endings.offer(path, spotOf(last), { label: endingAt(last).label });
    if (outcome !== "error" && outcome !== "stuck") return;
    // A title screen has much that only the engine can do.
    const isInTitle = interpreter.invoke("title_screens") !== null;
    if (event?.event === "error") {
      const spot = spotOfError(interpreter, event.spot, last);
      if (interpreter.isErrorCertain || !isInTitle)
        this.errors.offer(path, spot, { message: event.message });
    } else if (last && !isInTitle) {
      const isBlocked = event?.event === "screen" && interpreter.invoke("controls").hasOthers;
      if (isBlocked) this.blocked.offer(path, spotOf(last), { screen: event.name });
      else this.deadEnds.offer(path, spotOf(last), {});
    }
  }
}
