import * as v from "valibot";
import type { Lasting } from "../../engine-runtime/index.ts";
import { readStored, writeStored } from "./browser-storage.ts";

const VERSION = 1;
export const LASTING = v.record(v.string(), v.string());
const STORED = v.object({ version: v.literal(VERSION), lasting: LASTING });

export const hasPersistentFields = (lasting: Lasting): boolean =>
  Object.keys(lasting).some((key) => /^field [^_]/.test(key));

/** A game's `persistent`, and what its player has seen, kept in this browser. */
export class KeptData {
  private current: Lasting;
  private written = "";

  constructor(private readonly project: string) {
    const stored = v.safeParse(STORED, readStored(this.key));
    this.current = stored.success ? stored.output.lasting : {};
  }

  get lasting(): Lasting {
    return this.current;
  }

  /** Returns false if it will only last until the page is closed. */
  keep(lasting: Lasting): boolean {
    const text = JSON.stringify(lasting);
    if (text === this.written) return true;
    this.current = lasting;
    this.written = text;
    return writeStored(this.key, { version: VERSION, lasting });
  }

  private get key(): string {
    return `persistent.${this.project}`;
  }
}
