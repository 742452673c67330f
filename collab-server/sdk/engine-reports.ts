// Reads the files in which the engine reports: its lint, errors.txt and traceback.txt.
import type { EngineProblem } from "../protocol.ts";

export const HELPER_SCRIPT = "forkline-follow-route.rpy";

const linesOf = (text: string): string[] => text.replace(/^\ufeff/, "").split(/\r?\n/);

/** A path as the engine prints it, relative to `game/`. Null for any but the game's own. */
function gamePath(printed: string): string | null {
  const path = /(?:^|\/)game\/(.+)$/.exec(printed.replaceAll("\\", "/"))?.[1];
  return path === undefined || path === HELPER_SCRIPT ? null : path.replace(/(\.rpym?)c$/, "$1");
}

function problem(
  code: EngineProblem["code"],
  message: string,
  file: string | null,
  line: string | undefined,
): EngineProblem {
  const severity = code === "renpy-error" ? "error" : "warning";
  return {
    code,
    severity,
    message,
    ...(file === null ? { file: "" } : { file, line: Number(line) }),
  };
}

export function lintProblems(report: string): EngineProblem[] {
  const lines = linesOf(report).slice(1);
  const end = lines.indexOf("Statistics:");
  const found: EngineProblem[] = [];
  // Some kinds are listed under a heading, and then under each file's name.
  let heading = "";
  let listed = "";
  let isContinued = false;
  for (const text of end < 0 ? lines : lines.slice(0, end)) {
    const [, file, line, message = ""] = /^(.+?\.(?:rpym?|py)):(\d+):? (.*)/.exec(text) ?? [];
    const [, itemLine, detail] = /^\s+\* line +(\d+) ?(.*)/.exec(text) ?? [];
    const last = found.at(-1);
    if (text.trim() === "") isContinued = false;
    else if (file !== undefined) {
      // Warnings about the engine's own scripts are not the writer's to mend.
      const path = gamePath(file);
      if (path !== null) found.push(problem("renpy-lint", message, path, line));
      isContinued = path !== null;
    } else if (itemLine !== undefined) {
      const words = detail ? `${heading}: ${detail}` : `${heading}.`;
      if (gamePath(listed) !== null)
        found.push(problem("renpy-lint", words, gamePath(listed), itemLine));
    } else if (/^\S.*\.(rpym?|py):$/.test(text)) listed = text.slice(0, -1);
    else if (/^[A-Z][\w ]*:$/.test(text)) heading = text.slice(0, -1);
    else if (/^\s/.test(text)) continue;
    else if (isContinued && last && !text.startsWith("It is advised"))
      found[found.length - 1] = { ...last, message: `${last.message} ${text}` };
    else found.push(problem("renpy-lint", text, null, undefined));
  }
  return found;
}

/** From errors.txt: what the engine could not parse. */
export function parseProblems(report: string): EngineProblem[] {
  return linesOf(report).flatMap((text) => {
    const [, file, line, message] = /^File "(.+?)", line (\d+): (.*)/.exec(text) ?? [];
    return file && message ? [problem("renpy-error", message, gamePath(file), line)] : [];
  });
}

/** From traceback.txt: the exception, at the innermost line that is the game's. */
export function tracebackProblems(report: string): EngineProblem[] {
  const all = linesOf(report);
  const end = all.findIndex((text) => text.startsWith("-- Full Traceback"));
  // The engine may still be writing it.
  if (end < 0) return [];
  const lines = all.slice(1, end);
  const frames = lines.flatMap((text, at) => {
    const [, file, line] = /^ {2}File "(.+?)", line (\d+)/.exec(text) ?? [];
    return file ? [{ at, file: gamePath(file), line }] : [];
  });
  const own = frames.findLast(({ file }) => file !== null);
  const message = lines
    .slice((frames.at(-1)?.at ?? -1) + 1)
    .filter((text) => /^\S/.test(text))
    .join(" ");
  return [problem("renpy-error", message, own?.file ?? null, own?.line)];
}
