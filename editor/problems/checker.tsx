import { useEffect, useRef, useState } from "react";
import { groupBy } from "../../graph-model/index.ts";
import { isUnreachable, type ProjectSession, useSession } from "../session/index.ts";
import { ChunkUnavailable, counted, useOnReconnect } from "../ui/index.ts";
import { type LineMark, type NodeMark, setLineMarks, setOverlay } from "../workspace/index.ts";
import { engineProblemsIn, hasEngineProblems, useEngineProblems } from "./engine-problems.ts";
import type { FromChecker, ToChecker } from "./messages.ts";
import { lineActions } from "./problem-actions.ts";
import { type ShownProblem, setProblems, useProblems } from "./problem-store.ts";

/** Hints stay off the map, so that a badge always means something to look at. */
function badgesOf(problems: readonly ShownProblem[]): Map<string, NodeMark> {
  const badges = new Map<string, NodeMark>();
  const serious = problems.filter(({ severity }) => severity !== "hint");
  for (const [node, found] of groupBy(serious, (problem) => problem.node)) {
    const tone = found.some(({ severity }) => severity === "error") ? "danger" : "warning";
    const title = found
      .slice(0, 5)
      .map(({ message }) => message)
      .join("\n");
    if (node !== null)
      badges.set(node, { badge: { text: counted(found.length, "problem"), title, tone } });
  }
  return badges;
}

function show(session: ProjectSession, problems: readonly ShownProblem[]): void {
  setProblems(problems);
  setOverlay("problems", { nodes: badgesOf(problems) });
  const marks = problems.flatMap((problem): LineMark[] => {
    const { spot, severity, message } = problem;
    return spot
      ? [{ ...spot, tone: severity, message, actions: lineActions(session, problem) }]
      : [];
  });
  setLineMarks("problems", marks);
}

/** Checks the project in a worker for as long as it is open. */
export default function Checker(): null {
  const session = useSession();
  useEffect(() => () => useEngineProblems.setState({}, true), []);
  const [starts, setStarts] = useState(0);
  const lacksFiles = useRef(false);
  // Its own script, or a file that it asked about, may have been out of reach.
  useOnReconnect(() => lacksFiles.current && setStarts(starts + 1));
  useEffect(() => {
    lacksFiles.current = false;
    const worker = new Worker(new URL("./check-worker.ts", import.meta.url), { type: "module" });
    const send = (message: ToChecker): void => worker.postMessage(message);
    const forward = (update: Uint8Array): void => send({ update });
    let checked: readonly ShownProblem[] | null = null;
    const showAll = (): void =>
      void (checked && show(session, [...checked, ...engineProblemsIn(session.live)]));
    const stopFollowing = [
      useEngineProblems.subscribe(showAll),
      session.live.subscribe(() => hasEngineProblems() && showAll()),
    ];
    let lookingUp = Promise.resolve();
    worker.onerror = ({ message }) => {
      lacksFiles.current ||= !message;
      useProblems.setState({ failure: message || "The checker did not load." });
    };
    const goWithout = (error: unknown): void => {
      lacksFiles.current ||= isUnreachable(error) || error instanceof ChunkUnavailable;
    };
    worker.onmessage = ({ data }: MessageEvent<FromChecker>) => {
      if ("problems" in data) {
        checked = data.problems;
        showAll();
      } else if ("failure" in data || "unproved" in data) useProblems.setState(data);
      else
        lookingUp = lookingUp.then(async () =>
          send({
            key: data.key,
            answer: await import("./file-facts.ts")
              .then(({ lookUp }) => lookUp(session, data.ask, data.path))
              .catch(goWithout),
          }),
        );
    };
    forward(session.project.encode());
    session.project.doc.on("update", forward);
    return () => {
      session.project.doc.off("update", forward);
      worker.terminate();
      for (const stop of stopFollowing) stop();
      useProblems.setState(useProblems.getInitialState());
      setOverlay("problems", null);
      setLineMarks("problems", []);
    };
  }, [session, starts]);
  return null;
}
