import { useEffect } from "react";
import { useSession } from "../session/index.ts";
import { setOverlay, useView } from "../workspace/index.ts";
import { coverageOverlay, resetExplorer, useExplorer } from "./explorer-store.ts";

/** Shows the explorer's findings on the map while its panel is open. */
export default function Coverage() {
  const { live } = useSession();
  const found = useExplorer((state) => state.found);
  const isOpen = useView((view) => view.panel === "explorer");
  useEffect(
    () => setOverlay("coverage", found && isOpen ? coverageOverlay(live, found) : null),
    [live, found, isOpen],
  );
  useEffect(() => resetExplorer, []);
  return null;
}
