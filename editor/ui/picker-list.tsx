import "./picker-list.css";
import { Command } from "cmdk";
import type { ReactNode } from "react";

export interface PickerRow<Value> {
  readonly label: string;
  /** Shown quietly beside the label, and searched too. */
  readonly detail?: string;
  /** An icon, a swatch or a thumbnail. */
  readonly leading?: ReactNode;
  readonly trailing?: ReactNode;
  readonly value: Value;
}

interface Props<Value> {
  readonly matches: readonly PickerRow<Value>[];
  /** Listed below the matches, however many those are. */
  readonly others: readonly PickerRow<Value>[];
  readonly whenEmpty?: string | undefined;
  readonly onPick: (value: Value) => void;
}

const MOST_SHOWN = 80;

/** The list under a picker's field. It stands inside a `Command`. */
export function PickerList<Value>({ matches, others, whenEmpty, onPick }: Props<Value>) {
  const shown = [...matches.slice(0, MOST_SHOWN), ...others];
  return (
    <>
      <Command.List label="Matches" hidden={shown.length === 0}>
        {shown.map(({ label, detail, leading, trailing, value }, index) => {
          const key = `${index} ${label}`;
          return (
            <Command.Item
              key={key}
              value={key}
              className="ui-menu-item"
              onSelect={() => onPick(value)}
            >
              {leading}
              <span className="truncate">{label}</span>
              <span className="picker-detail grow truncate">{detail}</span>
              {trailing}
            </Command.Item>
          );
        })}
      </Command.List>
      {shown.length === 0 && (
        <p className="picker-note">{whenEmpty ?? "Nothing matches. Try fewer letters."}</p>
      )}
      {matches.length > MOST_SHOWN && (
        <p className="picker-note">Type to search all {matches.length}.</p>
      )}
    </>
  );
}
