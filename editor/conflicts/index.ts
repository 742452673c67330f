export { ConflictCard } from "./conflict-card.tsx";
