import { copyText, download, toast } from "../ui/index.ts";

/**
 * A teammate's script must not reach outside the preview by itself, so each of these waits for a
 * click.
 */

const MAX_SHOWN = 200;
const shortened = (text: string): string =>
  text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;

export function confirmOpenUrl(address: string): void {
  const url = URL.canParse(address) ? new URL(address) : null;
  if (!url || !["http:", "https:", "mailto:"].includes(url.protocol)) {
    toast(`The game asks to open ${shortened(address)}, which is not a web address.`);
    return;
  }
  // A name before an @ could pass for the site's.
  url.username = url.password = "";
  toast(`The game asks to open ${shortened(url.href)}`, {
    action: { label: "Open", run: () => void open(url, "_blank", "noopener,noreferrer") },
  });
}

export function confirmCopy(text: string): void {
  toast(`The game asks to copy: ${shortened(text)}`, {
    action: { label: "Copy", run: () => void copyText(text) },
  });
}

export function confirmScreenshot(picture: Blob | null | undefined): void {
  if (picture)
    toast("The game took a screenshot.", {
      action: { label: "Save", run: () => download("screenshot.png", picture) },
    });
}
