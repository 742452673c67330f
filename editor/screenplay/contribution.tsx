import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

const load = () => import("./screenplay.tsx");
// Every project opens on this tab, so its code starts to load with the workspace. The tab reports a
// failure.
load().catch(() => {});

export default {
  tabs: [{ id: "screenplay", order: 10, title: "Screenplay", component: lazy(load) }],
} satisfies Contribution;
