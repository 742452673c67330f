import { useEffect, useState } from "react";
import type { Target } from "../../analysis/index.ts";
import { useSession } from "../session/index.ts";
import { useSettledStory } from "../workspace/index.ts";
import type { Answer, FromReasoner, ToReasoner } from "./messages.ts";

interface Asked {
  readonly answer: Answer | null;
  readonly failure: string | null;
}

/** Asks a worker about a line, and again after each pause in the editing. */
export function useAnswer(target: Target): Asked {
  const { project } = useSession();
  const story = useSettledStory();
  const [worker, setWorker] = useState<Worker | null>(null);
  const [last, setLast] = useState<FromReasoner | null>(null);
  useEffect(() => {
    const started = new Worker(new URL("./reach-worker.ts", import.meta.url), { type: "module" });
    const forward = (update: Uint8Array): void =>
      started.postMessage({ update } satisfies ToReasoner);
    started.onmessage = ({ data }: MessageEvent<FromReasoner>) => setLast(data);
    started.onerror = ({ message }) => setLast({ failure: message || "It did not load." });
    forward(project.encode());
    project.doc.on("update", forward);
    setWorker(started);
    return () => {
      project.doc.off("update", forward);
      started.terminate();
    };
  }, [project]);
  useEffect(() => {
    if (story.sections.has(target.section)) worker?.postMessage({ target } satisfies ToReasoner);
  }, [worker, story, target]);
  if (last && "failure" in last) return { answer: null, failure: last.failure };
  const isCurrent = JSON.stringify(last?.target) === JSON.stringify(target);
  return { answer: last && isCurrent ? last.answer : null, failure: null };
}
