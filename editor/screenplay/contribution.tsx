import { BookOpenText, Maximize2, Route } from "lucide-react";
import { type Contribution, focusWriting, openTab } from "../workspace/index.ts";
import { type Extent, useReadingView } from "./reading/reading-view.ts";
import { toggleWritingMode } from "./reading/writing-mode.ts";
// Every project opens on this tab, so loading it apart would only add requests.
import Screenplay from "./screenplay.tsx";
import { KEYS } from "./shortcuts.ts";

const read = (extent: Extent) => (): void => {
  useReadingView.setState({ extent });
  openTab("screenplay");
  focusWriting();
};

export default {
  tabs: [{ id: "screenplay", order: 10, title: "Screenplay", component: Screenplay }],
  actions: [
    {
      id: "read-chapter",
      title: "Read through this chapter",
      icon: BookOpenText,
      run: read("chapter"),
    },
    { id: "read-route", title: "Read through a route", icon: Route, run: read("route") },
    {
      id: "read-label",
      title: "Show only the open label",
      when: () => useReadingView.getState().extent !== "label",
      run: read("label"),
    },
    {
      id: "writing-mode",
      title: "Writing mode",
      icon: Maximize2,
      keys: KEYS.writingMode,
      run: toggleWritingMode,
    },
  ],
} satisfies Contribution;
