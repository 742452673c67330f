export { Avatar } from "./avatar.tsx";
export { me } from "./identity.ts";
