import { useEffect } from "react";
import { useSession } from "../session/index.ts";
import { setOverlay, useView } from "../workspace/index.ts";
import { coverageOverlay, forgetExploring, useExploring } from "./exploring.ts";

/** Shows the explorer's findings on the map while its panel is open. */
export default function Coverage() {
  const { live } = useSession();
  const found = useExploring((state) => state.found);
  const isOpen = useView((view) => view.panel === "explorer");
  useEffect(() => setOverlay("coverage", found && isOpen ? coverageOverlay(live, found) : null), [live, found, isOpen]);
  useEffect(() => forgetExploring, []);
  return null;
}
