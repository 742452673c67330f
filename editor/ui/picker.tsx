import "./picker.css";
import { Command } from "cmdk";
import { type LucideIcon, Search } from "lucide-react";
import { useMemo, useState } from "react";
import { bestMatches } from "./best-matches.ts";
import { Dialog } from "./dialog.tsx";
import { Keys } from "./keys.tsx";
import { PickerList, type PickerRow } from "./picker-list.tsx";
import { showDialog } from "./questions.tsx";

export interface PickerItem<Value> extends Omit<PickerRow<Value>, "leading" | "trailing"> {
  readonly icon?: LucideIcon;
  readonly keys?: string;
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

const rowOf = <Value,>({ icon: Icon, keys, ...item }: PickerItem<Value>): PickerRow<Value> => ({
  ...item,
  leading: Icon ? <Icon aria-hidden /> : <span className="picker-gap" />,
  trailing: keys && <Keys keys={keys} />,
});

function Picker<Value>(props: PickerOptions<Value> & { close: (value?: Value) => void }) {
  const { title, placeholder = title, items, search, create, close } = props;
  const [typed, setTyped] = useState("");
  const rows = useMemo(() => items.map(rowOf), [items]);
  const matches = useMemo(() => bestMatches(rows, typed), [rows, typed]);
  const found = useMemo(() => search?.(typed) ?? [], [search, typed]);
  const made = typed.trim() && create?.(typed.trim());
  const others = [...found, ...(made ? [made] : [])];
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
        <PickerList matches={matches} others={others.map(rowOf)} onPick={close} />
      </Command>
    </Dialog>
  );
}

export function showPicker<Value>(options: PickerOptions<Value>): Promise<Value | undefined> {
  return showDialog<Value>((close) => <Picker {...options} close={close} />);
}
