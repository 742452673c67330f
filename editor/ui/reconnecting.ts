import { useEffect, useEffectEvent } from "react";
import { UserError } from "../../graph-model/index.ts";

const PROBE_EVERY_MS = 2000;

/** A failure that is worth another try once the server is back. */
export class Unreachable extends UserError {}

const listeners = new Set<() => void>();
let isProbing = false;

/**
 * Calls the listener each time that the server is back in reach, until the returned function is
 * called.
 */
export function onReconnect(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useOnReconnect(listener: () => void): void {
  const latest = useEffectEvent(listener);
  useEffect(() => onReconnect(() => latest()), []);
}

export function noteReconnected(): void {
  for (const listener of [...listeners]) listener();
}

/** A proxy whose server is down answers with 502 or more. */
export const isServerDown = ({ status }: Response): boolean => status >= 502;

/**
 * Watches for the server's return. A request can fail while the socket lives on, and Home has no
 * socket. A published game has no API, and gives the address of one of its files.
 */
export function noteUnreachable(address = "/api/visitor"): void {
  if (isProbing) return;
  isProbing = true;
  const probe = async (): Promise<void> => {
    const asking = fetch(address, { method: "HEAD", cache: "no-store" });
    if (await asking.then(isServerDown, () => true)) {
      setTimeout(probe, PROBE_EVERY_MS);
      return;
    }
    isProbing = false;
    noteReconnected();
  };
  setTimeout(probe, PROBE_EVERY_MS);
}
