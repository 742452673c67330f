import "./risk-list.css";

const MOST_LISTED = 6;

/** Why an edit could break the game. */
export function RiskList({ reasons }: { reasons: readonly string[] }) {
  return (
    <ul className="ui-risks" aria-label="What could go wrong">
      {reasons.slice(0, MOST_LISTED).map((reason) => (
        <li key={reason}>{reason}</li>
      ))}
      {reasons.length > MOST_LISTED && <li>and {reasons.length - MOST_LISTED} more</li>}
    </ul>
  );
}
