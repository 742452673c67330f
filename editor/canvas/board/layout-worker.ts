import { type ChapterPlan, runLayout } from "../../../graph-model/index.ts";

self.onmessage = ({ data }: MessageEvent<ChapterPlan[]>) => self.postMessage(runLayout(data));
