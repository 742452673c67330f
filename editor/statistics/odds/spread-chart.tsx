import { describeSpread, formatAmount, formatShare, type Spread } from "../../../analysis/index.ts";

function describeBar({ from, to, share }: Spread["bars"][number]): string {
  const values = from === to ? formatAmount(from) : `${formatAmount(from)} to ${formatAmount(to)}`;
  return `${values}: ${formatShare(share)}`;
}

/** A histogram, with its figures also as text. */
export function SpreadChart({ name, spread }: { name: string; spread: Spread }) {
  const { bars, min, max } = spread;
  const tallest = Math.max(...bars.map(({ share }) => share));
  return (
    <figure className="spread">
      <figcaption>
        <span className="truncate">{name}</span>
        <span className="muted chart-detail">{describeSpread(spread)}</span>
      </figcaption>
      {min < max && (
        <>
          <div className="spread-bars" role="img" aria-label={bars.map(describeBar).join(", ")}>
            {bars.map((bar) => (
              <span key={bar.from} title={describeBar(bar)}>
                {bar.share > 0 && <span style={{ height: `${(100 * bar.share) / tallest}%` }} />}
              </span>
            ))}
          </div>
          <div className="row muted chart-detail" aria-hidden>
            <span className="grow">{formatAmount(min)}</span>
            {formatAmount(max)}
          </div>
        </>
      )}
    </figure>
  );
}
