import { Check, ChevronRight, type LucideIcon } from "lucide-react";
import { DropdownMenu, Popover as RadixPopover } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import type { Tone } from "./content.tsx";
import { Keys } from "./keys.tsx";
import { toastError } from "./toast.tsx";
import type { Side } from "./tooltip.tsx";

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  /** A dot of colour in place of an icon. */
  swatch?: Tone;
  keys?: string;
  danger?: boolean;
  disabled?: boolean;
  checked?: boolean;
  run?: () => unknown;
  /** Makes it a submenu. */
  items?: readonly MenuEntry[];
}

/** False and null are skipped, so that an entry can be written `condition && {…}`. */
export type MenuEntry = MenuItem | "separator" | false | null | undefined;

function Item({ item }: { item: MenuItem }) {
  const content = (
    <>
      {item.icon && <item.icon aria-hidden />}
      {item.swatch && <span className="ui-swatch" data-tone={item.swatch} />}
      <span className="grow truncate">{item.label}</span>
      {item.keys && (
        <span aria-hidden>
          <Keys keys={item.keys} />
        </span>
      )}
      {item.checked && <Check aria-hidden />}
    </>
  );
  const shared = { className: "ui-menu-item", disabled: item.disabled, "data-danger": item.danger };
  if (item.items) {
    return (
      <DropdownMenu.Sub>
        <DropdownMenu.SubTrigger {...shared}>
          {content}
          <ChevronRight aria-hidden />
        </DropdownMenu.SubTrigger>
        <DropdownMenu.Portal>
          <DropdownMenu.SubContent className="ui-menu" collisionPadding={8}>
            <Items entries={item.items} />
          </DropdownMenu.SubContent>
        </DropdownMenu.Portal>
      </DropdownMenu.Sub>
    );
  }
  const Part = item.checked === undefined ? DropdownMenu.Item : DropdownMenu.CheckboxItem;
  return (
    <Part
      {...shared}
      checked={item.checked}
      onSelect={() => void new Promise((resolve) => resolve(item.run?.())).catch(toastError)}
    >
      {content}
    </Part>
  );
}

function Items({ entries }: { entries: readonly MenuEntry[] }) {
  const shown = entries.filter((entry) => !!entry);
  return shown.map((entry, index) => {
    const key = String(index);
    if (entry !== "separator") return <Item key={key} item={entry} />;
    const divides = index > 0 && (shown[index + 1] ?? "separator") !== "separator";
    return divides && <DropdownMenu.Separator key={key} />;
  });
}

interface Floating {
  /** A Button or IconButton. */
  trigger: ReactElement;
  align?: "start" | "center" | "end";
  side?: Side;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
}

/** An item may have moved the focus on purpose, to a dialog or a new line. Then it stays there. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

type Entries = readonly MenuEntry[] | (() => readonly MenuEntry[]);

function LazyItems({ items }: { items: Entries }) {
  return <Items entries={typeof items === "function" ? items() : items} />;
}

/** A function for `items` is called only while the menu is open. */
export function Menu({
  trigger,
  items,
  align = "start",
  side,
  ...state
}: Floating & { items: Entries }) {
  return (
    <DropdownMenu.Root modal={false} {...state}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="ui-menu"
          align={align}
          side={side}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
        >
          <LazyItems items={items} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function Popover(props: Floating & { label: string; children: ReactNode }) {
  const { trigger, label, children, align = "start", side, ...state } = props;
  return (
    <RadixPopover.Root {...state}>
      <RadixPopover.Trigger asChild>{trigger}</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content
          className="ui-popover"
          aria-label={label}
          align={align}
          side={side}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
        >
          {children}
        </RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  );
}
