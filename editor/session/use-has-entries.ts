import { useEffect, useState } from "react";
import { useSession } from "./session-context.tsx";

/** Whether a map of the comments' document has had an entry since the project was opened. */
export function useHasEntries(root: "messages" | "suggestions"): boolean {
  const { comments } = useSession();
  const [hasEntries, setHasEntries] = useState(false);
  useEffect(() => {
    const stored = comments.getMap(root);
    const look = (): void => void (stored.size > 0 && setHasEntries(true));
    look();
    stored.observe(look);
    return () => stored.unobserve(look);
  }, [comments, root]);
  return hasEntries;
}
