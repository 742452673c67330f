// What making any kind of link needs.
import { Copy } from "lucide-react";
import { api } from "../session/index.ts";
import { Button, copyText, Notice, TextField, toast, useFetched } from "../ui/index.ts";
import "./sharing.css";

const HOUR_MS = 3_600_000;
export const LIFETIMES = [
  { value: "", label: "Never" },
  { value: "1", label: "In an hour" },
  { value: "24", label: "In a day" },
  { value: "168", label: "In a week" },
  { value: "720", label: "In 30 days" },
];

export const expiryIn = (hours: string): number | null =>
  hours ? Date.now() + Number(hours) * HOUR_MS : null;

export function FreshLink({ link }: { link: { url: string } }) {
  const copy = (): void => {
    copyText(link.url);
    toast("Copied the link.", { tone: "success" });
  };
  return (
    <Notice tone="success">
      <div className="share-fields">
        <TextField
          label="New link"
          className="grow"
          readOnly
          value={link.url}
          onFocus={(event) => event.target.select()}
        />
        <Button icon={Copy} onClick={copy}>
          Copy
        </Button>
      </div>
      <p>Copy it now: it is shown only once. Anyone who has it gets in.</p>
    </Notice>
  );
}

export function ReachNotice() {
  const visitor = useFetched(api.visitor);
  return (
    visitor.value?.reachable === false && (
      <Notice tone="warning">
        Links work only on this machine for now. For teammates on your network, start Forkline with{" "}
        <code>forkline serve --host 0.0.0.0</code>.
      </Notice>
    )
  );
}
