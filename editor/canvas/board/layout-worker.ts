import { type Plan, runLayout } from "../../../graph-model/index.ts";

self.onmessage = ({ data }: MessageEvent<Plan>) => self.postMessage(runLayout(data));
