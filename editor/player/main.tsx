import { createRoot } from "react-dom/client";
import { UiRoot } from "../ui/index.ts";
import { GamePage } from "./game-page.tsx";

createRoot(document.getElementById("root") as HTMLElement).render(
  <UiRoot theme="dark">
    <GamePage />
  </UiRoot>,
);
