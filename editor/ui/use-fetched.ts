import { useCallback, useEffect, useRef, useState } from "react";
import { messageOf } from "../../graph-model/index.ts";
import { useOnReconnect } from "./reconnecting.ts";

export interface Fetched<Value> {
  /** The last answer. It stays while the next one is on its way. */
  readonly value: Value | undefined;
  readonly error: string | null;
  refresh(): void;
}

/**
 * Asks when `ask` changes, on `refresh`, and after a failure when the server is back.
 * An answer that a later question has overtaken is dropped.
 */
export function useFetched<Value>(ask: () => Promise<Value>): Fetched<Value> {
  const [state, setState] = useState<Omit<Fetched<Value>, "refresh">>({
    value: undefined,
    error: null,
  });
  const asked = useRef(0);
  const refresh = useCallback(() => {
    const turn = ++asked.current;
    ask().then(
      (value) => turn === asked.current && setState({ value, error: null }),
      (error) =>
        turn === asked.current && setState(({ value }) => ({ value, error: messageOf(error) })),
    );
  }, [ask]);
  useEffect(refresh, [refresh]);
  useOnReconnect(() => state.error !== null && refresh());
  return { ...state, refresh };
}
