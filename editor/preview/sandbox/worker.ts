import { adviserFor, explore, linesOfRoute, simulate } from "../../../analysis/index.ts";
import {
  type CancellableTask,
  engineRoute,
  findRoute,
  type GameData,
  PlaySession,
  type Status,
} from "../../../engine-runtime/index.ts";
import { messageOf, UserError } from "../../../graph-model/index.ts";
import { StoryReader } from "../../../importer/index.ts";
import type { Calls, FromWorker, PythonFiles, ToWorker } from "./messages.ts";
import { pythonFromFiles, pythonFromServer } from "./python-source.ts";

type Handlers = {
  [Name in keyof Calls]: (
    ...values: Parameters<Calls[Name]>
  ) => ReturnType<Calls[Name]> | CancellableTask<ReturnType<Calls[Name]>>;
};

/** How long a search runs before it reports, and looks for a request to stop. */
const SLICE_MS = 100;

function handlersOf(session: PlaySession): Handlers {
  const reader = new StoryReader();
  let texts = new Map<string, string>();
  let files: GameData = { paths: [], contents: new Map() };
  function* statusAfter(task: CancellableTask | undefined): CancellableTask<Status> {
    if (task) yield* task;
    return session.status();
  }
  return {
    *load(scripts, data) {
      const sections = scripts.map(
        ([path, inFile]) =>
          [path, inFile.map(([id, text = texts.get(id) ?? ""]) => ({ id, text }))] as const,
      );
      texts = new Map(sections.flatMap(([, inFile]) => inFile.map(({ id, text }) => [id, text])));
      files = data ?? files;
      yield* session.load(reader.read(new Map(sections)), files);
      return session.isPlaying ? session.status() : null;
    },
    configure: (settings, slots) => void Object.assign(session, { settings, slots }),
    playFrom: (spot) => statusAfter(session.playFrom(spot)),
    playRoute: (itinerary, spot) => statusAfter(void session.playRoute(itinerary, spot)),
    playFromTitle: () => statusAfter(void session.playFromTitle()),
    resume: (saved) => statusAfter(session.restore(saved)),
    answer: (answer) => statusAfter(void session.answer(answer)),
    tick: (tick) => session.tick(tick),
    look: () => ({ ...session.status(), requests: [] }),
    rollBack: (turn) => statusAfter(void session.rollBack(turn)),
    rollBackToEvent: (count) => statusAfter(void session.rollBackToEvent(count)),
    rollForward: () => statusAfter(void session.rollForward()),
    changeChoice: (turn, pick) => statusAfter(session.changeChoice(turn, pick)),
    bookmark: (isAskedByGame) => session.bookmark(isAskedByGame),
    changedVariables: () => session.changedVariables(),
    stop: () => void session.stop(),
    explore: (options) => explore(session.interpreter, session.flow, options),
    simulate: (options) => simulate(session.interpreter, session.flow, options),
    *engineRoute(spot) {
      const { interpreter, flow, settings } = session;
      const options = { ...settings, adviser: adviserFor(interpreter) };
      return engineRoute(yield* findRoute(interpreter, flow, spot, options), spot);
    },
    routeLines: (title, itinerary) => ({
      title,
      lines: linesOfRoute(session.interpreter, session.flow, itinerary),
    }),
  };
}

export function serve(port: MessagePort, files: PythonFiles | null): void {
  const send = (message: FromWorker): void => port.postMessage(message);
  const starting = (files ? pythonFromFiles(files) : pythonFromServer()).then((python) =>
    handlersOf(new PlaySession(python, adviserFor)),
  );
  let queue: Promise<unknown> = starting.catch((error) =>
    send({ kind: "broken", message: messageOf(error) }),
  );
  let isCancelled = false;
  // When a download fails, Pyodide's promise never settles, and an unhandled rejection is the only
  // sign. Once it has started, such rejections come from the game, and are ignored.
  let hasStarted = false;
  starting.then(
    () => {
      hasStarted = true;
    },
    () => {},
  );
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    if (!hasStarted) send({ kind: "broken", message: messageOf(event.reason) });
  });
  const finish = async (task: CancellableTask<unknown>): Promise<unknown> => {
    for (let sliceEnd = performance.now() + SLICE_MS; ; ) {
      const step = task.next(isCancelled);
      if (step.done) return step.value;
      if (performance.now() < sliceEnd) continue;
      send({ kind: "progress", choicesTried: step.value });
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MS;
    }
  };
  const call = async (name: keyof Calls, values: unknown[]): Promise<void> => {
    isCancelled = false;
    try {
      const result = (
        (await starting)[name] as (...given: unknown[]) => CancellableTask<unknown> | null
      )(...values);
      send({
        kind: "result",
        value: result && "next" in result ? await finish(result) : result,
      });
    } catch (error) {
      send({ kind: error instanceof UserError ? "failed" : "broken", message: messageOf(error) });
    }
  };
  port.onmessage = ({ data }: MessageEvent<ToWorker>) => {
    if (data.kind === "cancel") isCancelled = true;
    else queue = queue.then(() => call(data.name, data.values));
  };
}
