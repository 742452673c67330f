export { browseFolders } from "./browse-folders.ts";
export { Home } from "./lazy-home.ts";
export { pickGame } from "./pick-game.ts";
export { importProject } from "./project-actions.ts";
export { sendGame } from "./send-game.tsx";
