// Findings as the two formats that CI services show by themselves.
import type { Severity } from "../graph-model/index.ts";

export interface ReportOptions {
  readonly format?: "text" | "json" | "junit" | "github";
  /** What comes before a file's path in `game/`, to give its path from the working folder. */
  readonly pathPrefix?: string;
}

export interface Finding {
  /** Null for something that went well, such as an ending that was reached. */
  readonly severity: Severity | null;
  readonly code: string;
  readonly message: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  /** Whether it gives the command status 1. */
  readonly fails: boolean;
}

const LEVELS = { error: "error", warning: "warning", hint: "notice" } as const;

const percentEscaped = (text: string, marks: RegExp): string =>
  text.replace(
    marks,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );

function annotations(findings: readonly Finding[], prefix: string): string[] {
  return findings.flatMap(({ severity, code, message, file, line, fails }) => {
    if (severity === null) return [];
    const properties = Object.entries({ file: file && prefix + file, line, title: code })
      .filter(([, value]) => value)
      .map(([name, value]) => `${name}=${percentEscaped(String(value), /[%\r\n:,]/g)}`);
    const level = fails ? "error" : LEVELS[severity];
    return `::${level} ${properties.join(",")}::${percentEscaped(message, /[%\r\n]/g)}`;
  });
}

/** XML 1.0 has no way to write most control characters. */
const xml = (text: string): string =>
  text
    .toWellFormed()
    .replace(/[&<>"\n\r\t]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\ufffe\uffff]/gu, "\ufffd");

function junit(suite: string, findings: readonly Finding[], prefix: string): string[] {
  const cases = findings.map(({ severity, code, message, file, line, fails }) => {
    const place = file ? `${prefix}${file}${line ? `:${line}` : ""}` : "";
    const name = xml(severity === null ? `${code}: ${message}` : `${code} ${place}`.trim());
    const where = (file ? ` file="${xml(prefix + file)}"` : "") + (line ? ` line="${line}"` : "");
    const text = xml(place ? `${place}: ${message}` : message);
    const body = fails
      ? `<failure type="${severity}" message="${xml(message)}">${text}</failure>`
      : `<system-out>${severity === null ? "" : `${severity}: `}${text}</system-out>`;
    return `    <testcase classname="${suite}" name="${name}"${where}>${body}</testcase>`;
  });
  // Some services take a report with no test for a broken one.
  if (cases.length === 0) cases.push(`    <testcase classname="${suite}" name="no problems"/>`);
  const counts = `tests="${cases.length}" failures="${findings.filter(({ fails }) => fails).length}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="${suite}" ${counts}>`,
    ...cases,
    "  </testsuite>",
    "</testsuites>",
  ];
}

export const isForCi = ({ format }: ReportOptions): boolean =>
  format === "junit" || format === "github";

export function reportLines(
  command: string,
  findings: readonly Finding[],
  { format, pathPrefix = "" }: ReportOptions,
): string[] {
  return format === "junit"
    ? junit(`forkline ${command}`, findings, pathPrefix)
    : annotations(findings, pathPrefix);
}
