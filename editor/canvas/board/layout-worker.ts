import { type ChapterPlan, runLayout } from "../../../analysis/index.ts";

self.onmessage = ({ data }: MessageEvent<ChapterPlan[]>) => self.postMessage(runLayout(data));
