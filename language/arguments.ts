import type { Argument, Parameter } from "../graph-model/index.ts";

export type Passed = readonly Pick<Argument, "keyword" | "stars">[];

const counted = (count: number): string =>
  count === 0 ? "no arguments" : count === 1 ? "1 argument" : `${count} arguments`;

/** Why some arguments do not fit some parameters, in words that follow their owner's name. */
export function argumentMismatch(parameters: readonly Parameter[], passed: Passed): string | null {
  if (passed.some(({ stars }) => stars)) return null;
  const star = parameters.findIndex(({ marker }) => marker === "*");
  const slash = parameters.findIndex(({ marker }) => marker === "/");
  const plain = parameters.filter(({ marker }) => !marker);
  const positional = plain.filter((one) => star < 0 || parameters.indexOf(one) < star);
  const count = passed.filter(({ keyword }) => keyword === null).length;
  if (count > positional.length && !parameters[star]?.name)
    return `takes ${counted(positional.length)}${plain.length > positional.length ? " by position" : ""}, and this gives it ${count}`;
  const given = new Set(positional.slice(0, count));
  for (const { keyword } of passed) {
    if (keyword === null) continue;
    const named = plain.find((one) => one.name === keyword && parameters.indexOf(one) > slash);
    if (named && given.has(named)) return `gets ${keyword} twice`;
    if (named) given.add(named);
    else if (!parameters.some(({ marker }) => marker === "**"))
      return `has no parameter named ${keyword}`;
  }
  const missing = plain.filter((one) => one.fallback === null && !given.has(one));
  return missing.length > 0
    ? `needs a value for ${missing.map(({ name }) => name).join(" and ")}`
    : null;
}
