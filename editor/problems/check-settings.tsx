import { useId } from "react";
import {
  CHECKS,
  type CheckCode,
  checkSettings,
  NAMED_KINDS,
  NAMING_STYLES,
  setCheckEnabled,
  setNamingPattern,
} from "../../analysis/index.ts";
import { useSession, useStory } from "../session/index.ts";
import { Checkbox, Dialog, TextField } from "../ui/index.ts";
import { useCommand } from "../workspace/index.ts";

const OPTIONAL = (Object.keys(CHECKS) as CheckCode[]).filter(
  (code) => code !== "syntax" && code !== "nesting",
);

export function CheckSettingsDialog({ onClose }: { onClose: () => void }) {
  const { canEdit } = useSession();
  const { disabled, naming } = checkSettings(useStory());
  const run = useCommand();
  const styles = useId();
  return (
    <Dialog
      title="Checks"
      size="wide"
      description="These settings are comments in the script, so they hold for teammates and for forkline check too."
      onClose={onClose}
    >
      <fieldset className="check-list" disabled={!canEdit}>
        <legend>Look for</legend>
        {OPTIONAL.map((code) => (
          <Checkbox
            key={code}
            label={CHECKS[code]}
            checked={!disabled.has(code)}
            onChange={(on) => run((draft) => setCheckEnabled(draft, code, on))}
          />
        ))}
      </fieldset>
      <fieldset className="check-naming" disabled={!canEdit}>
        <legend>Naming patterns: a style or a regular expression</legend>
        {NAMED_KINDS.map((kind) => {
          const current = naming.get(kind)?.source ?? "";
          const save = ({ value }: HTMLInputElement): void => {
            if (value.trim() !== current)
              run((draft) => setNamingPattern(draft, kind, value.trim()));
          };
          return (
            <TextField
              key={kind}
              label={`Names of ${kind}`}
              list={styles}
              placeholder="Any"
              defaultValue={current}
              onBlur={({ target }) => save(target)}
              onKeyDown={({ key, currentTarget }) => key === "Enter" && save(currentTarget)}
            />
          );
        })}
      </fieldset>
      <datalist id={styles}>
        {NAMING_STYLES.map((style) => (
          <option key={style} value={style} />
        ))}
      </datalist>
    </Dialog>
  );
}
