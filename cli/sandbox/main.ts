// The process in which a game's Python runs. Its argument is Pyodide's folder.
import { readCodeCache } from "../code-cache.ts";

readCodeCache();
void import("./run-job.ts").then(({ runJob }) => runJob(process.argv[2] ?? ""));
