const STEPS = [
  ["minute", 60_000],
  ["hour", 3_600_000],
  ["day", 86_400_000],
] as const;
const WEEK = 7 * 86_400_000;

export const fullTime = (time: number): string =>
  new Date(time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });

/** "5 minutes ago", "tomorrow", or the date once that is more than a week away. */
export function relativeTime(time: number, now = Date.now()): string {
  const distance = Math.abs(time - now);
  if (distance > WEEK) return new Date(time).toLocaleDateString("en", { dateStyle: "medium" });
  const [unit, size] = STEPS.findLast(([, least]) => distance >= least) ?? [];
  if (!unit || !size) return "just now";
  return new Intl.RelativeTimeFormat("en", { numeric: "auto" }).format(
    Math.round((time - now) / size),
    unit,
  );
}

export function Time({ at }: { at: number }) {
  return <time title={fullTime(at)}>{relativeTime(at)}</time>;
}
