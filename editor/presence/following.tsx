import { lazy } from "../ui/index.ts";
import { useTeam } from "./teammates.ts";

const Leader = lazy(() => import("./leader.tsx"));

/** Shows what the followed teammate sees, until one does anything oneself. */
export function Following() {
  const leader = useTeam(({ teammates, following }) =>
    teammates.find(({ client }) => client === following),
  );
  return leader ? <Leader key={leader.client} {...leader} /> : null;
}
