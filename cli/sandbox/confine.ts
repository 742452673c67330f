// Node's permissions keep this process from files and programs, but only Node 25 and later from
// the network. These take away the ways there that a game's Python has.
import childProcess from "node:child_process";
import dgram from "node:dgram";
import { constants } from "node:fs";
import net from "node:net";
import type { PyodideInterface } from "pyodide";

const COMMAND_NOT_FOUND = 127;

function refuse(): never {
  throw new Error("A game may not do this under Forkline.");
}

/** Comes before Pyodide is loaded. */
export function confineNode(): void {
  Object.assign(net.Socket.prototype, { connect: refuse });
  Object.assign(net.Server.prototype, { listen: refuse });
  Object.assign(dgram.Socket.prototype, { bind: refuse, connect: refuse, send: refuse });
  for (const name of ["fetch", "WebSocket", "EventSource"])
    Reflect.deleteProperty(globalThis, name);
  Object.assign(process, { kill: refuse, _kill: refuse, _debugProcess: refuse });
  // Pyodide asks for these constants as it loads, in a way that the permissions forbid.
  Object.assign(process, { binding: () => ({ fs: constants }) });
  // This is `os.system`. Node's refusal would be an exception that Pyodide does not survive.
  Object.assign(childProcess, { spawnSync: () => ({ status: COMMAND_NOT_FOUND }) });
}

/** Emscripten's module, which Pyodide's types leave out. */
interface Insides {
  _module: { SOCKFS: { createSocket(): never } };
}

/** Comes before any of the game's code. */
export function confinePyodide(pyodide: PyodideInterface): PyodideInterface {
  const { FS, ERRNO_CODES } = pyodide;
  (pyodide as PyodideInterface & Insides)._module.SOCKFS.createSocket = () => {
    throw new FS.ErrnoError(ERRNO_CODES.EACCES ?? 0);
  };
  Object.assign(FS, { mount: refuse, filesystems: {} });
  // This module is Pyodide's own API, which mounts folders, opens sockets and loads packages.
  pyodide.unregisterJsModule("pyodide_js");
  pyodide.runPython(`
import sys
for name in [name for name in sys.modules if name.split(".")[0] == "pyodide_js"]:
    del sys.modules[name]
`);
  return pyodide;
}
