import { useEffect, useState } from "react";
import { lazy } from "../ui/index.ts";
import { useView } from "../workspace/index.ts";

const Checker = lazy(() => import("./checker.tsx"));

/** The map and the text get this long to open before the first check competes with them. */
const OPENING_MS = 1500;

/** Loads the checker when its first check is due. */
export function LateChecker() {
  const [isDue, setDue] = useState(false);
  const isAsked = useView(({ panel }) => panel === "problems");
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), isAsked ? 0 : OPENING_MS);
    return () => clearTimeout(timer);
  }, [isAsked]);
  return isDue && <Checker />;
}
