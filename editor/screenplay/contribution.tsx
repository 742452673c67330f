import type { Contribution } from "../workspace/index.ts";
// Every project opens on this tab, so loading it apart would only add requests.
import Screenplay from "./screenplay.tsx";

export default {
  tabs: [{ id: "screenplay", order: 10, title: "Screenplay", component: Screenplay }],
} satisfies Contribution;
