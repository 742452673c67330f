import type { DocumentName } from "../protocol.ts";

export type Parameter = string | number | Uint8Array | null;

/** Runs SQL that SQLite and PostgreSQL both understand, with `?` for each parameter. */
export type Query = <Row = never>(sql: string, ...parameters: Parameter[]) => Promise<Row[]>;

/** What one server tells the others. Any signal may be lost, so none carries what must be kept. */
export type Signal =
  | { readonly kind: "appended" | "opened"; readonly project: string }
  | {
      readonly kind: "presence";
      readonly project: string;
      readonly document: DocumentName;
      readonly update: string;
    }
  /** Rights have changed, or signals were missed: look at everything again. */
  | { readonly kind: "review" };

/** All that the server asks of a database. */
export interface Database {
  /** Whether servers on other machines may use it. */
  readonly shared: boolean;
  readonly binaryType: string;
  readonly query: Query;
  /**
   * Resolves once the work is on disk. With `snapshot` it only reads, and sees one moment
   * throughout.
   */
  transaction<Result>(
    work: (query: Query) => Promise<Result>,
    options?: { snapshot?: boolean },
  ): Promise<Result>;
  /**
   * Runs work while no other holder of the same name does, in any process. A killed holder lets go.
   */
  withLock<Result>(name: string, work: () => Promise<Result>): Promise<Result>;
  /**
   * The same for all who use this database, by whatever path or address, and different for a backup
   * of it.
   */
  identity(): Promise<string>;
  /** The room that is left on its disk, which is infinite where that cannot be known. */
  freeBytes(): Promise<number>;
  publish(signal: Signal): void;
  listen(listener: (signal: Signal) => void): Promise<void>;
  close(): Promise<void>;
}
