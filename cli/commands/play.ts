import { Refusal } from "../../graph-model/index.ts";

export async function play(): Promise<number> {
  throw new Refusal("This version cannot play a story yet.");
}
