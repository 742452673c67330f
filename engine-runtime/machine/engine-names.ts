import {
  type ListedName,
  listedName,
  listedStoreNames,
  supportRowOf,
} from "../../graph-model/index.ts";
import type { EngineName } from "./messages.ts";

function described({ name, kind, page, default: first }: ListedName): EngineName {
  const row = supportRowOf(name);
  return {
    kind,
    isDocumented: page !== undefined,
    preview: row?.preview ?? null,
    value: row?.gives ?? first ?? null,
    isDrawn: row?.placeholder ?? false,
  };
}

/** Null for a name that no release of the engine has. */
export function engineName(name: string): EngineName | null {
  const listed = listedName(name);
  return listed?.name === name ? described(listed) : null;
}

let inStore: [string, EngineName][] | undefined;

export function storeNames(): [string, EngineName][] {
  inStore ??= listedStoreNames().map((listed) => [listed.name, described(listed)]);
  return inStore;
}
