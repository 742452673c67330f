import { expect, test } from "./support/index.ts";

// Only the making of a memory snapshot imports this module.
const SCRIPT = `label start:
    $ how = "snapshot" if "calendar" in sys.modules else "plain"
    "A [how] start."
`;

for (const how of ["snapshot", "plain"])
  test(`the preview plays after a ${how} start of Python @long`, async ({ open, page }) => {
    if (how === "plain")
      await page.context().route("**/memory-snapshot.bin", (route) => route.abort());
    await open({ "script.rpy": SCRIPT });
    await page.getByRole("button", { name: "Play from here" }).first().click();
    await expect(page.getByRole("region", { name: "Preview" })).toContainText(`A ${how} start.`, {
      timeout: 120_000,
    });
  });
