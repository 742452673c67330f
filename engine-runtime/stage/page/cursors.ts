import type { Cursors } from "../frame/frame.ts";
import type { Resources } from "../resources.ts";

const KINDS = ["plain", "button", "pressed"] as const;

/** The values of the variables by which `stage.css` shows a game's own pointer. */
export async function cursorStyles(
  cursors: Cursors | undefined,
  resources: Resources,
): Promise<[name: string, value: string][]> {
  return Promise.all(
    KINDS.map(async (kind): Promise<[string, string]> => {
      const own = cursors?.[kind];
      const url = own && (await resources.url(own.path).catch(() => null));
      const picture = own && url ? `url("${url}") ${Number(own.x)} ${Number(own.y)}, auto` : "";
      return [`--cursor-${kind}`, cursors?.isHidden ? "none" : picture];
    }),
  );
}
