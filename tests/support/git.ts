import { execFileSync } from "node:child_process";

/** Real git in a folder, which no setting of the machine reaches. */
export function gitIn(cwd: string) {
  const env = {
    ...process.env,
    GIT_CONFIG_GLOBAL: "/dev/null",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_EDITOR: "true",
  };
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  const git = (...args: string[]) =>
    execFileSync("git", [...identity, ...args], { cwd, env, stdio: "pipe", encoding: "utf8" });
  return Object.assign(git, {
    commit() {
      git("add", "-A");
      git("commit", "--allow-empty", "-m", "Commit");
    },
    status: () => git("status", "--porcelain"),
  });
}

/** Makes a folder a repository, with all that it holds committed on main. */
export function repository(folder: string) {
  const git = gitIn(folder);
  git("init", "-b", "main");
  git.commit();
  return git;
}
