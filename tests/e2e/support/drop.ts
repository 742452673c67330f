import type { Page } from "@playwright/test";

/** Drops files, by name, on the page or on a part of it. */
export async function dropFiles(
  page: Page,
  files: Record<string, Uint8Array | string>,
  target = page.locator("body"),
) {
  const listed = Object.entries(files).map(
    ([name, content]) => [name, [...Buffer.from(content)]] as const,
  );
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, listed);
  for (const type of ["dragover", "drop"]) await target.dispatchEvent(type, { dataTransfer });
}
