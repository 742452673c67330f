import { closeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { isatty } from "node:tty";
import { type Problem, syntaxProblems } from "../graph-model/index.ts";
import type { StorySource } from "./story-source.ts";

/** A stranger's script must not be able to send control codes to the terminal. */
const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");

export const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);
export const warn = (text: string): void => void process.stderr.write(`${printable(text)}\n`);
export const printJson = (value: unknown): void =>
  void process.stdout.write(`${JSON.stringify(value)}\n`);

/** What a write reports once a pipe's reader has left, or a terminal has been closed. */
const isReaderGone = ({ code }: NodeJS.ErrnoException): boolean =>
  code === "EPIPE" || code === "ECONNRESET" || (code === "EIO" && process.stdout.isTTY);

let hasReader = true;
let hasLostOutput = false;
export const isOutputRead = (): boolean => hasReader;

/**
 * A reader such as `head` may leave early. The command still does its work, and gives its own
 * status.
 */
export function tolerateClosedOutput(): void {
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  process.once("exit", () => {
    if (hasLostOutput) process.exitCode = 2;
    // Node puts a terminal's settings back as it exits, and aborts if that terminal has been
    // closed.
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    const isFirst = hasReader;
    hasReader = false;
    if (!isFirst || isReaderGone(error)) return;
    warn(`forkline: The output could not be written (${error.code}).`);
    hasLostOutput = true;
  });
}

/** Waits until all that was printed has left the process, and gives the status to end with. */
export async function statusOnceWritten(status: number): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
    // A failed write is reported a moment later.
    await setImmediate();
  }
  return hasLostOutput ? 2 : status;
}

const FLUSH_AFTER_MS = 20;

/**
 * Prints what `printJson` would, for very many values: a write for each would cost more than making
 * it.
 */
export class JsonLines {
  private buffer = "";
  private printedAt = 0;

  print(value: unknown): void {
    this.buffer += `${JSON.stringify(value)}\n`;
    if (performance.now() - this.printedAt > FLUSH_AFTER_MS) this.flush();
  }

  flush(): void {
    process.stdout.write(this.buffer);
    this.buffer = "";
    this.printedAt = performance.now();
  }
}

const ROWS_AT_ONCE = 400;

/**
 * Prints what `printJson` would, in pieces: one string of many megabytes costs more to build than
 * to write.
 */
export function printJsonLists(lists: Readonly<Record<string, readonly unknown[]>>): void {
  for (const [index, [name, rows]] of Object.entries(lists).entries()) {
    process.stdout.write(`${index === 0 ? "{" : "],"}${JSON.stringify(name)}:[`);
    for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) {
      process.stdout.write(
        (at === 0 ? "" : ",") + JSON.stringify(rows.slice(at, at + ROWS_AT_ONCE)).slice(1, -1),
      );
    }
  }
  process.stdout.write("]}\n");
}

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export function describeProblem({ file, line, severity, message, code }: Problem): string {
  const place = file && `${file}${line === undefined ? "" : `:${line}`}: `;
  return `${place}${severity}: ${message} [${code}]`;
}

const exitStatus = (problems: readonly Problem[]): number =>
  Number(problems.some(({ severity }) => severity === "error"));

/** Reports what went wrong while reading a game, and gives the exit status for it. */
export function reportLoadProblems({
  story,
  encodingProblems,
}: Pick<StorySource, "story" | "encodingProblems">): number {
  const problems = [...encodingProblems, ...syntaxProblems(story)];
  for (const problem of problems) warn(describeProblem(problem));
  if (encodingProblems.some(({ message }) => message.includes("guess")))
    warn("To name the encoding, add --encoding NAME.");
  return exitStatus(problems);
}
