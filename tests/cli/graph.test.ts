import { join } from "node:path";
import { expect, test } from "vitest";
import { forkline, STORIES } from "../support/programs.ts";

test("graph prints the edges between labels", async () => {
  const { status, stdout } = await forkline("graph", join(STORIES, "routes"));
  expect(status).toBe(0);
  expect(JSON.parse(stdout).edges).toContainEqual(
    expect.objectContaining({ to: "vault", kind: "jump" }),
  );
});
