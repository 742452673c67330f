import { expect, test } from "vitest";
import { simulateOn } from "../merge/server-network.ts";
import { serve } from "../support/server.ts";

test("five clients hold the merge promise against the real server", async () => {
  const server = await serve();
  try {
    await Promise.all([0, 2, 4, 6, 8, 10].map((seed) => simulateOn(server, seed)));
    expect(server.output.stderr).not.toContain("cannot repair");
  } finally {
    await server.stop();
  }
});
