import type { Argument, Parameter, Refusal } from "../../graph-model/index.ts";

/** What is wrong with the order or the names of a statement's arguments. */
export function argumentRefusals(passed: readonly Argument[] | null, line: number): Refusal[] {
  const named = new Set<string>();
  const compares = passed?.some(({ keyword, value }) => !keyword && /^[a-z_]\w*\s*==/i.test(value));
  for (const { keyword, stars } of passed ?? []) {
    if (keyword !== null && named.has(keyword))
      return [{ line, message: `The argument ${keyword} is given twice.` }];
    if (keyword !== null) named.add(keyword);
    else if (!stars && named.size > 0)
      return [{ line, message: "An argument without a name cannot follow one with a name." }];
  }
  const message = "An argument that starts with a comparison needs brackets around it.";
  return compares ? [{ line, message, before: "8.1" }] : [];
}

type Fault = Omit<Refusal, "line">;

function parameterFault(
  { marker, name, fallback }: Parameter,
  earlier: readonly Parameter[],
  next: Parameter | undefined,
): Fault | null {
  const follows = (wanted: string): boolean => earlier.some((one) => one.marker === wanted);
  if (name && earlier.some((one) => one.name === name))
    return { message: `The parameter ${name} is listed twice.` };
  if (follows("**")) return { message: "No parameter can follow the one marked **." };
  if (marker && fallback !== null)
    return { message: `A parameter marked ${marker} cannot have a default value.` };
  if (marker === "/" && (name || earlier.length === 0 || follows("/") || follows("*")))
    return { message: "A / stands once, by itself, after a parameter and before any *." };
  if (marker === "*" && follows("*")) return { message: "Only one parameter can be marked *." };
  if (marker === "*" && !name && next?.marker !== "")
    return { message: "A * by itself needs a parameter after it." };
  if (!marker && fallback === null && !follows("*") && earlier.some((one) => one.fallback !== null))
    return {
      message: `The parameter ${name} needs a default value, as one before it has one.`,
      from: "8.2",
    };
  return null;
}

/** The same for the parameters of a label, a screen or a transform. */
export function parameterRefusals(
  parameters: readonly Parameter[] | null,
  line: number,
): Refusal[] {
  return (parameters ?? []).flatMap((parameter, at, all) => {
    const fault = parameterFault(parameter, all.slice(0, at), all[at + 1]);
    return fault ? { ...fault, line } : [];
  });
}

export function transformRefusals(
  parameters: readonly Parameter[] | null,
  line: number,
): Refusal[] {
  const all = parameters ?? [];
  if (all.some(({ marker, name }) => marker && name))
    return [{ line, message: "A transform cannot take *args or **kwargs.", from: "8.2" }];
  if (all.some(({ marker }) => marker === "/"))
    return [{ line, message: "A transform cannot take a / among its parameters.", from: "8.2" }];
  const star = all.findIndex(({ marker }) => marker === "*");
  if (star >= 0 && all.slice(star + 1).some(({ fallback }) => fallback === null))
    return [
      { line, message: "A transform's parameters after * need default values.", from: "8.2" },
    ];
  return [];
}
