import {
  type ListedName,
  listedName,
  listedStoreNames,
  privatePrefix,
  supportRowOf,
} from "../../graph-model/index.ts";
import type { EngineName, Queries } from "./messages.ts";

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
function engineName(name: string): EngineName | null {
  const listed = listedName(name);
  return listed?.name === name ? described(listed) : null;
}

let inStore: [string, EngineName][] | undefined;

function storeNames(): [string, EngineName][] {
  inStore ??= listedStoreNames().map((listed) => [listed.name, described(listed)]);
  return inStore;
}

/** The queries whose answers are the same for every game. */
export const TABLE_QUERIES = {
  engine_name: engineName,
  store_names: storeNames,
  private_prefix: privatePrefix,
} satisfies Partial<Queries>;

/** Answers the Python layer while it is imported for a memory snapshot, when there is no game. */
export function answerFromTable(call: string): string {
  const [name, argument]: [keyof typeof TABLE_QUERIES, string] = JSON.parse(call);
  if (!(name in TABLE_QUERIES))
    throw new Error(`The Python layer asked for ${name} on import. Ask in bridge.install().`);
  return JSON.stringify(TABLE_QUERIES[name](argument));
}
