import "./picker.css";
import { Command } from "cmdk";
import { Play } from "lucide-react";
import { Popover } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { Button, bestMatches, PickerList, type PickerRow, showDialog } from "../../ui/index.ts";

export type Offer<Value> = PickerRow<Value>;

export interface Question<Value> {
  readonly title: string;
  readonly offers: readonly Offer<Value>[];
  /** Listed below the matches: ways to make something new, perhaps from what was typed. */
  readonly others?: (typed: string) => readonly (Offer<Value> | false | "")[];
  /** Plays the offer that is picked out, once the writer asks. */
  readonly trial?: (value: Value) => ReactNode;
  /** The key that opened the picker. Typing it again answers with this. */
  readonly escapeHatch?: { readonly key: string; readonly value: Value };
}

type Props<Value> = Question<Value> & {
  anchor: Element;
  close: (answer?: { value: Value }) => void;
};

function Picker<Value>(props: Props<Value>) {
  const { anchor, title, offers, others, trial, escapeHatch, close } = props;
  const field = useRef<HTMLInputElement>(null);
  /** A row's value in the list starts with its index. */
  const [pickedOut, setPickedOut] = useState("");
  const [isTrying, setTrying] = useState(false);
  const [typed, setTyped] = useState("");
  const [place] = useState(() => anchor.getBoundingClientRect());
  const [opener] = useState(() => document.activeElement);
  const matches = bestMatches(offers, typed);
  const tried = matches[Number.parseInt(pickedOut, 10)] ?? offers[0];
  const startTrying = (): void => {
    field.current?.focus();
    setTrying(true);
  };
  const answer = (given?: { value: Value }): void => {
    close(given);
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  };
  return (
    <Popover.Root open onOpenChange={() => close()}>
      <Popover.Anchor virtualRef={{ current: { getBoundingClientRect: () => place } }} />
      <Popover.Portal>
        <Popover.Content
          className="ui-popover line-picker"
          aria-label={title}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onEscapeKeyDown={() => answer()}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Command
            label={title}
            shouldFilter={false}
            vimBindings={false}
            loop
            value={pickedOut}
            onValueChange={setPickedOut}
          >
            <Command.Input
              ref={field}
              placeholder={`${title}…`}
              value={typed}
              onValueChange={(text) =>
                escapeHatch && text === escapeHatch.key ? answer(escapeHatch) : setTyped(text)
              }
            />
            <PickerList
              matches={matches}
              others={others?.(typed.trim()).filter((offer) => !!offer) ?? []}
              whenEmpty={offers.length > 0 ? undefined : "There are none yet."}
              onPick={(value) => answer({ value })}
            />
          </Command>
          {isTrying && tried && (
            <div className="line-picker-trial" inert>
              {trial?.(tried.value)}
            </div>
          )}
          {trial && !isTrying && (
            <Button variant="ghost" icon={Play} className="line-picker-try" onClick={startTrying}>
              Try them on this scene
            </Button>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/**
 * Asks for one of many things, beside the line that it is for. Resolves to undefined when
 * cancelled.
 */
export async function pickAt<Value>(
  anchor: Element,
  question: Question<Value>,
): Promise<Value | undefined> {
  return (
    await showDialog<{ value: Value }>((close) => (
      <Picker {...question} anchor={anchor} close={close} />
    ))
  )?.value;
}
