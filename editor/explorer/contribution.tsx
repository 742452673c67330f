import { Compass } from "lucide-react";
import { useState } from "react";
import { lazy } from "../ui/index.ts";
import { type Contribution, useView } from "../workspace/index.ts";

const Coverage = lazy(() => import("./coverage.tsx"));

/** Its code brings the sandbox's with it, so it waits until there can be something to show. */
function CoverageOnceOpened() {
  const isOpen = useView((view) => view.panel === "explorer");
  const [wasOpened, setWasOpened] = useState(false);
  if (isOpen && !wasOpened) setWasOpened(true);
  return wasOpened && <Coverage />;
}

export default {
  lenses: [
    {
      id: "explored",
      order: 60,
      title: "Explored",
      component: lazy(() => import("./explored-lens.tsx")),
    },
  ],
  panels: [
    {
      id: "explorer",
      order: 60,
      title: "Explorer",
      icon: Compass,
      component: lazy(() => import("./explorer-panel.tsx")),
    },
  ],
  background: [CoverageOnceOpened],
} satisfies Contribution;
