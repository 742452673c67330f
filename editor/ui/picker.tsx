import "./picker.css";
import { Command } from "cmdk";
import { type LucideIcon, Search } from "lucide-react";
import { useMemo, useState } from "react";
import { bestMatches } from "./best-matches.ts";
import { Dialog } from "./dialog.tsx";
import { Keys } from "./keys.tsx";
import { showDialog } from "./questions.tsx";

export interface PickerItem<Value> {
  readonly label: string;
  /** Shown quietly beside the label, and searched too. */
  readonly detail?: string;
  readonly icon?: LucideIcon;
  readonly keys?: string;
  readonly value: Value;
}

interface PickerOptions<Value> {
  readonly title: string;
  readonly placeholder?: string;
  readonly items: readonly PickerItem<Value>[];
  /** Items that are too many to list, found by what was typed. They follow the matches. */
  readonly search?: (typed: string) => readonly PickerItem<Value>[];
  /** An item made from what was typed, listed after the matches. */
  readonly create?: (typed: string) => PickerItem<Value> | null;
}

const MOST_SHOWN = 80;

function Picker<Value>(props: PickerOptions<Value> & { close: (value?: Value) => void }) {
  const { title, placeholder = title, items, search, create, close } = props;
  const [typed, setTyped] = useState("");
  const matches = useMemo(() => bestMatches(items, typed), [items, typed]);
  const found = useMemo(() => search?.(typed) ?? [], [search, typed]);
  const made = typed.trim() && create?.(typed.trim());
  const shown = [...matches.slice(0, MOST_SHOWN), ...found, ...(made ? [made] : [])];
  return (
    <Dialog title={title} size="picker" onClose={() => close()}>
      <Command label={title} shouldFilter={false} vimBindings={false} loop>
        <div className="picker-search row">
          <Search aria-hidden />
          <Command.Input
            className="grow"
            placeholder={placeholder}
            value={typed}
            onValueChange={setTyped}
          />
        </div>
        <Command.List label="Matches" hidden={shown.length === 0}>
          {shown.map(({ label, detail, icon: Icon, keys, value }, index) => {
            const key = `${index} ${label}`;
            return (
              <Command.Item
                key={key}
                value={key}
                className="ui-menu-item"
                onSelect={() => close(value)}
              >
                {Icon ? <Icon aria-hidden /> : <span className="picker-gap" />}
                <span className="truncate">{label}</span>
                <span className="picker-detail grow truncate">{detail}</span>
                {keys && <Keys keys={keys} />}
              </Command.Item>
            );
          })}
        </Command.List>
        {shown.length === 0 && <p className="picker-note">Nothing matches. Try fewer letters.</p>}
        {matches.length > MOST_SHOWN && (
          <p className="picker-note">Type to search all {matches.length}.</p>
        )}
      </Command>
    </Dialog>
  );
}

export function showPicker<Value>(options: PickerOptions<Value>): Promise<Value | undefined> {
  return showDialog<Value>((close) => <Picker {...options} close={close} />);
}
