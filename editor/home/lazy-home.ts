import { lazy } from "../ui/index.ts";

/** The list of projects. A link straight to a project never loads it. */
export const Home = lazy(() => import("./home.tsx"));
