import { useState } from "react";
import { Button, Dialog, showDialog, TextField } from "../ui/index.ts";
import { LONGEST_NAME, me, PERSON_COLORS, useIdentity } from "./identity.ts";

function IdentityDialog({ close }: { close: () => void }) {
  const [{ name, color }, setDraft] = useState(me);
  const save = (): void => {
    useIdentity.setState({ name: name.trim() || me().name, color, asked: true });
    close();
  };
  return (
    <Dialog
      title="Your name and colour"
      description="Teammates see them on your cursor, your comments and your changes."
      onClose={close}
      onSubmit={save}
      footer={
        <Button type="submit" variant="primary">
          Save
        </Button>
      }
    >
      <TextField
        label="Name"
        value={name}
        maxLength={LONGEST_NAME}
        onChange={(typed) => setDraft({ ...me(), name: typed, color })}
      />
      <div className="row person-colors" role="radiogroup" aria-label="Colour">
        {Object.entries(PERSON_COLORS).map(([label, value]) => (
          <input
            key={value}
            type="radio"
            name="color"
            aria-label={label}
            style={{ background: value }}
            checked={value === color}
            onChange={() => setDraft({ ...me(), name, color: value })}
          />
        ))}
      </div>
    </Dialog>
  );
}

export const showIdentityDialog = (): Promise<void> =>
  showDialog((close) => <IdentityDialog close={() => close()} />);
