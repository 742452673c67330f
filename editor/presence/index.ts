export { Avatar } from "./avatar.tsx";
export { authorIn, me } from "./identity.ts";
