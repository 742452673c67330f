import { join, resolve } from "node:path";
import envPaths from "env-paths";
import {
  type CopyOptions,
  loadServer,
  type Store,
  type StoreLocation,
  statOrNull,
} from "../../collab-server/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { plural, print, warn } from "../output.ts";

export type StoreOptions = Partial<StoreLocation>;

export const locationOf = ({
  data = envPaths("forkline", { suffix: "" }).data,
  database,
}: StoreOptions): StoreLocation => ({
  data,
  database,
});

export async function withStore(
  options: StoreOptions,
  work: (store: Store) => Promise<void>,
): Promise<number> {
  const store = await (await loadServer()).openStore(locationOf(options));
  await work(store).finally(() => store.database.close());
  return 0;
}

export async function backup(file: string, options: StoreOptions & CopyOptions): Promise<number> {
  const { backUp, DATABASE_FILE } = await loadServer();
  const own = join(locationOf(options).data, DATABASE_FILE);
  if (options.database === undefined && !(await statOrNull(own)))
    throw new UserError(`There is no database at ${own}.`);
  if (resolve(file) === resolve(own))
    throw new UserError("That is the database itself. Choose another file.");
  return withStore(options, async ({ database }) => {
    const projects = await backUp(database, file, options);
    warn(`Wrote ${plural(projects.length, "project")} to ${file}.`);
    if (projects.some(({ folder }) => folder !== null) && !database.shared)
      warn(
        "The backup may lack some assets of a linked folder, such as the largest. Back that folder up too.",
      );
  });
}

export async function restore(file: string, options: StoreOptions & CopyOptions): Promise<number> {
  const { restoreBackup, DATABASE_FILE } = await loadServer();
  if (!(await statOrNull(file))?.isFile()) throw new UserError(`There is no file at ${file}.`);
  if (
    options.database === undefined &&
    resolve(file) === resolve(locationOf(options).data, DATABASE_FILE)
  )
    throw new UserError("That is the database itself. Choose another folder with --data.");
  return withStore(options, async ({ database }) => {
    const projects = await restoreBackup(file, database, options);
    warn(`Restored ${plural(projects.length, "project")}.`);
    if (!options.replace) return;
    warn(
      "Later edits come back from pages that hold them, and from a linked folder, whose files are left as they are.",
    );
    warn(
      'To go back for everyone, restore the version "The backup" in History. It is there if the story differed.',
    );
  });
}

export function key(options: StoreOptions & { revoke?: boolean }): Promise<number> {
  return withStore(options, async ({ links }) => {
    if (options.revoke) await links.revokeOwners();
    print(await links.addOwner());
    warn("Open /enter?key=KEY on the server, or send the header Authorization: Bearer KEY.");
  });
}
