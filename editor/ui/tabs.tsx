import { Tabs as Radix } from "radix-ui";
import type { ReactNode } from "react";

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { id: Id; title: ReactNode }[];
  value: Id;
  onChange: (id: Id) => void;
  /** Buttons at the end of the bar. */
  actions?: ReactNode;
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  value,
  onChange,
  actions,
  children,
}: TabsProps<Id>) {
  return (
    <Radix.Root className="ui-tabs" value={value} onValueChange={(id) => onChange(id as Id)}>
      <div className="ui-tab-bar">
        <Radix.List aria-label={label}>
          {tabs.map(({ id, title }) => (
            <Radix.Trigger key={id} value={id} className="ui-tab">
              {title}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      <Radix.Content value={value} className="ui-tab-panel">
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
