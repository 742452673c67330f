import { Lock, LockOpen } from "lucide-react";
import { useState } from "react";
import type { GateReport } from "../../analysis/index.ts";
import { Button, counted, ListRow, SectionTitle, WithCode } from "../ui/index.ts";
import { reveal } from "../workspace/index.ts";

const FIRST_HELPS = 5;
const MOST_GATES = 40;

function Gate({ gate }: { gate: GateReport }) {
  const [isWhole, setWhole] = useState(false);
  const Icon = gate.isClosed ? Lock : LockOpen;
  const helps = gate.shortfalls.flatMap((shortfall) => shortfall.helps);
  return (
    <div className="reach-gate">
      <ListRow
        wrap
        leading={<Icon size={14} aria-hidden />}
        title={<WithCode text={gate.reason} />}
        detail={`${gate.file}:${gate.line}`}
        onClick={() => reveal(gate)}
      />
      {helps.length > 0 && (
        <div className="reach-helps">
          <p className="muted">What brings a player nearer:</p>
          {helps.slice(0, isWhole ? undefined : FIRST_HELPS).map((help) => (
            <ListRow
              key={`${help.file}:${help.line}`}
              title={help.choice ?? help.code}
              detail={help.choice === null ? `${help.file}:${help.line}` : help.code}
              onClick={() => reveal(help)}
            />
          ))}
          {!isWhole && helps.length > FIRST_HELPS && (
            <Button size="small" onClick={() => setWhole(true)}>
              Show all {helps.length}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}

/** The nearest come first. */
export function GateList({ title, gates }: { title: string; gates: readonly GateReport[] }) {
  if (gates.length === 0) return null;
  return (
    <section aria-label={title}>
      <SectionTitle>{title}</SectionTitle>
      {gates
        .slice(-MOST_GATES)
        .reverse()
        .map((gate) => (
          <Gate key={`${gate.file}:${gate.line} ${gate.reason}`} gate={gate} />
        ))}
      {gates.length > MOST_GATES && (
        <p className="padded muted">
          And {counted(gates.length - MOST_GATES, "earlier condition")}.
        </p>
      )}
    </section>
  );
}
