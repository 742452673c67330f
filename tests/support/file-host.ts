import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves folders under paths as the barest host would: no ranges, and hardly a header. */
export async function fileHost(folders: Record<string, string>) {
  const requested: string[] = [];
  const server = createServer(async ({ url }, response) => {
    const path = decodeURIComponent(url.replace(/\?.*/, "")).replace(/\/$/, "/index.html");
    requested.push(path);
    try {
      const [under, folder] = Object.entries(folders).find(([own]) => path.startsWith(own));
      const content = await readFile(join(folder, path.slice(under.length)));
      response
        .writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "text/plain" })
        .end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requested,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
