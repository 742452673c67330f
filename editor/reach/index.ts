export { askAbout } from "./reach-store.ts";
