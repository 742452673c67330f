import { safeColor } from "./identity.ts";
import "./presence.css";

export function Avatar({ name, color }: { name: string; color: string }) {
  const initials = name
    .trim()
    .split(/\s+/, 2)
    .map((word) => [...word][0]);
  return (
    <span className="avatar" style={{ background: safeColor(color) }} aria-hidden>
      {initials}
    </span>
  );
}
