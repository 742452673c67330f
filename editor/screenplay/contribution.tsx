import { lazy } from "react";
import type { Contribution } from "../workspace/index.ts";

const screenplay = import("./screenplay.tsx");

export default {
  // Every project opens on this tab, so its code starts to load with the workspace.
  tabs: [{ id: "screenplay", order: 10, title: "Screenplay", component: lazy(() => screenplay) }],
} satisfies Contribution;
