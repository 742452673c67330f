import type { Stage } from "../../analysis/index.ts";
import { counted, Progress, SectionTitle } from "../ui/index.ts";
import type { Answer } from "./messages.ts";

const MOST_UNFOLDED = 8;

function Rows({ rows }: { rows: readonly (readonly [name: string, value: string])[] }) {
  return (
    <dl className="reach-values">
      {rows.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

type Row = { name: string; text: string };

/** A flag that may be either says least, so those come last. */
const byInterest = (a: Row, b: Row): number =>
  Number(a.text === "False or True") - Number(b.text === "False or True") ||
  a.name.localeCompare(b.name, "en", { numeric: true });

export function Values({ values }: Pick<Answer, "values">) {
  const known = values?.filter(({ isUnknown }) => !isUnknown).sort(byInterest) ?? [];
  const unknown = values?.filter(({ isUnknown }) => isUnknown) ?? [];
  return (
    <section aria-label="Variables here">
      <SectionTitle>Variables here</SectionTitle>
      <div className="reach-part stack">
        {!values && <Progress label="Following every route…" />}
        {known.length > 0 && <Rows rows={known.map(({ name, text }) => [name, text])} />}
        {known.length > 0 && <p className="muted">No player has a value outside of these.</p>}
        {unknown.length > 0 && (
          <details className="muted" open={unknown.length <= MOST_UNFOLDED}>
            <summary>Only playing can tell {counted(unknown.length, "variable")}</summary>
            Python or screens may set {unknown.map(({ name }) => name).join(", ")}.
          </details>
        )}
        {values?.length === 0 && <p className="muted">The story has set none that could differ.</p>}
      </div>
    </section>
  );
}

export function StageHere({ stage: { images, isUncertain } }: { stage: Stage }) {
  const rows = images.map(({ tag, names, isAlways }): [string, string] => {
    const looks = names
      .map((name) => name.replace(tag, "").trim())
      .filter(Boolean)
      .join(" or ");
    return [tag, [looks, isAlways ? "" : "perhaps"].filter(Boolean).join(", ") || "always"];
  });
  return (
    <section aria-label="On stage">
      <SectionTitle>On stage</SectionTitle>
      <div className="reach-part stack">
        {rows.length > 0 ? (
          <Rows rows={rows} />
        ) : (
          <p className="muted">No line has shown an image.</p>
        )}
        {isUncertain && (
          <p className="muted">Python or a screen may have changed the stage since.</p>
        )}
      </div>
    </section>
  );
}
