import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { stampOf, statOrNull } from "./game-folder.ts";

/** Where a working tree stands. It is read from git's files, which costs too little to matter. */
export interface GitHead {
  /** Null when no branch is checked out. */
  readonly branch: string | null;
  /** Changes with every checkout, commit, merge, reset and stash. */
  readonly stamp: string;
}

const TIMEOUT_MS = 10_000;
/** An older lock is that of a commit whose message is being written, or was left by a crash. */
const FRESH_LOCK_MS = 5000;

const textOf = (file: string): Promise<string> =>
  readFile(file, "utf8").then(
    (text) => text.trim(),
    () => "",
  );

/** The git repository around a folder, if there is one. Nothing here changes it. */
export class Git {
  constructor(private readonly root: string) {}

  async head(): Promise<GitHead | null> {
    const folder = await this.gitFolder();
    const head = folder && (await textOf(join(folder, "HEAD")));
    if (!folder || !head) return null;
    // A rebase leaves its branch until it is done.
    const reference =
      /^ref: (.*)/.exec(head)?.[1] ??
      ((await textOf(join(folder, "rebase-merge/head-name"))) ||
        (await textOf(join(folder, "rebase-apply/head-name"))));
    // A repository that keeps its references in tables has only a stand-in in HEAD.
    const tables = await textOf(join(folder, "reftable/tables.list"));
    const name = tables ? await this.run("symbolic-ref", "--quiet", "HEAD") : reference;
    const log = await statOrNull(join(folder, "logs/HEAD"));
    return {
      branch: /^refs\/heads\/(.+)/.exec(name ?? "")?.[1] ?? null,
      stamp: `${head} ${log ? stampOf(log) : tables}`,
    };
  }

  /** Whether git is changing the files at this moment. */
  async isBusy(): Promise<boolean> {
    const folder = await this.gitFolder();
    const lock = folder === null ? null : await statOrNull(join(folder, "index.lock"));
    return lock !== null && Math.abs(Date.now() - lock.mtimeMs) < FRESH_LOCK_MS;
  }

  async commit(): Promise<string | null> {
    return (await this.run("rev-parse", "--quiet", "--verify", "HEAD"))?.trim() ?? null;
  }

  async hasCommit(commit: string): Promise<boolean> {
    return /^[\da-f]+$/.test(commit) && (await this.run("cat-file", "-e", commit)) !== null;
  }

  /** The paths below the folder that `git ls-files` gives. Null if git cannot be asked. */
  async files(which: "cached" | "modified" | "unmerged"): Promise<Set<string> | null> {
    const output = await this.run("ls-files", "-z", `--${which}`);
    if (output === null) return null;
    const entries = output.split("\0").filter(Boolean);
    return new Set(
      which === "unmerged" ? entries.map((entry) => entry.replace(/^.*?\t/, "")) : entries,
    );
  }

  private async gitFolder(): Promise<string | null> {
    for (let folder = this.root; ; folder = dirname(folder)) {
      const entry = join(folder, ".git");
      const stats = await statOrNull(entry);
      if (stats?.isDirectory()) return entry;
      // In a submodule or a second working tree, it is a file that names the folder.
      if (stats) return resolve(folder, (await textOf(entry)).replace(/^gitdir: /, ""));
      if (folder === dirname(folder)) return null;
    }
  }

  private async run(...command: string[]): Promise<string | null> {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name),
    );
    const env = { ...Object.fromEntries(inherited), GIT_OPTIONAL_LOCKS: "0" };
    const options = {
      cwd: this.root,
      env,
      timeout: TIMEOUT_MS,
      maxBuffer: 2 ** 28,
      windowsHide: true,
    };
    // A repository's settings may name a program to watch its files, and that is not ours to start.
    return promisify(execFile)("git", ["-c", "core.fsmonitor=", ...command], options).then(
      ({ stdout }) => stdout,
      () => null,
    );
  }
}
