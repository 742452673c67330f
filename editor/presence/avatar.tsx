import { safeColor } from "./identity.ts";
import "./presence.css";

export function Avatar({ name, color }: { name: string; color: string }) {
  // Unnamed guests differ only in their number.
  const initials = name
    .trim()
    .split(/\s+/, 2)
    .map((word) => (/^\d\d$/.test(word) ? word : [...word][0]));
  return (
    <span className="avatar" style={{ background: safeColor(color) }} aria-hidden>
      {initials}
    </span>
  );
}
