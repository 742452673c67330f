import "./preview.css";
import { describeLimits, type Limit } from "../../engine-runtime/index.ts";

/** Why a search may have missed routes. A real game has many reasons, so they are folded. */
export function LimitList({ limits }: { limits: readonly Limit[] }) {
  if (limits.length === 0) return null;
  return (
    <details open={limits.length <= 2}>
      <summary>What limited the search</summary>
      <ul className="preview-limits">
        {limits.map((limit) => (
          <li key={limit}>{describeLimits([limit])}</li>
        ))}
      </ul>
    </details>
  );
}
