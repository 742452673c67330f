import { spawn } from "node:child_process";
import { once } from "node:events";

/** An X display for a program that needs OpenGL. `name` is the value for DISPLAY. */
export async function startDisplay(size: string) {
  const flags = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", `${size}x24`];
  const server = spawn("Xvfb", flags, { stdio: ["ignore", "pipe", "ignore"] });
  const close = () => void server.kill();
  process.once("exit", close);
  const [number] = await once(server.stdout, "data");
  return { name: `:${String(number).trim()}`, close };
}
