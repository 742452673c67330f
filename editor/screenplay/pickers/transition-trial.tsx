import { useMemo } from "react";
import type { Draft } from "../../../codegen/index.ts";
import { SampleStage } from "../../preview/index.ts";
import { useSession } from "../../session/index.ts";
import { Notice } from "../../ui/index.ts";
import { transitionSamples } from "./transition-sample.ts";

interface Props {
  write(draft: Draft, transition: string): void;
  transition: string;
}

/** The line's own change of picture, played by the game with a transition. */
export default function TransitionTrial({ write, transition }: Props) {
  const { live } = useSession();
  const samples = useMemo(() => transitionSamples(live, write), [live, write]);
  const sample = useMemo(() => samples?.(transition), [samples, transition]);
  if (!sample) return <Notice tone="danger">This line cannot be played as it stands.</Notice>;
  return <SampleStage sample={sample} />;
}
