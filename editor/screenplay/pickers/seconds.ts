export const describeSeconds = (seconds: string | null): string =>
  seconds === null ? "until a click" : `${seconds} second${Number(seconds) === 1 ? "" : "s"}`;
