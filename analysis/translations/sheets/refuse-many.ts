import { UserError } from "../../../graph-model/index.ts";

/** Counting is quick, while a parser would make an object of each. */
export function refuseMany(text: string, mark: string, limit: number, what: string): void {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1))
    if (++count > limit)
      throw new UserError(
        `This file has more than ${limit.toLocaleString("en")} ${what}, which is the limit.`,
      );
}
