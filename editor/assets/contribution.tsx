import { Images, Upload } from "lucide-react";
import { lazy } from "../ui/index.ts";
import { type Contribution, openPanel } from "../workspace/index.ts";
import { chooseFiles } from "./choose-files.ts";

export default {
  panels: [
    {
      id: "assets",
      order: 40,
      title: "Assets",
      icon: Images,
      component: lazy(() => import("./assets-panel.tsx")),
    },
  ],
  actions: [
    {
      id: "upload",
      title: "Upload pictures and sounds…",
      icon: Upload,
      edits: true,
      async run(session) {
        const files = await chooseFiles("", true);
        const { uploadFiles } = await import("./upload.ts");
        if ((await uploadFiles(session, files)).length > 0) openPanel("assets");
      },
    },
  ],
} satisfies Contribution;
