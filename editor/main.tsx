import { createRoot } from "react-dom/client";
import { App } from "./app/app.tsx";
import { type Contribution, registerFeatures } from "./workspace/index.ts";

const features = import.meta.glob<Contribution>("./*/contribution.tsx", {
  eager: true,
  import: "default",
});
registerFeatures(Object.values(features));

createRoot(document.getElementById("root") as HTMLElement).render(<App />);
