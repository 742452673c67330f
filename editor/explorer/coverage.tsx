import { useEffect } from "react";
import { useLensWhile, useView } from "../workspace/index.ts";
import { resetExplorer, useExplorer } from "./explorer-store.ts";

/** Shows the explorer's findings on the map while its panel is open. */
export default function Coverage() {
  const found = useExplorer((state) => state.found);
  const isOpen = useView((view) => view.panel === "explorer");
  useLensWhile("explored", isOpen && found !== null);
  useEffect(() => resetExplorer, []);
  return null;
}
