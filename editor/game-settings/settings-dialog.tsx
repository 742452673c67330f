import { useMemo, useState } from "react";
import { gameSetting } from "../../codegen/index.ts";
import { SampleStage } from "../preview/index.ts";
import { useProblems } from "../problems/index.ts";
import { useSession, useStory } from "../session/index.ts";
import { Button, Dialog, Notice, showDialog, Tabs } from "../ui/index.ts";
import { UndoButtons } from "../workspace/index.ts";
import { TextBoxPicture } from "./file-fields.tsx";
import { sampleNamed } from "./samples.ts";
import { SettingField } from "./setting-field.tsx";
import "./settings.css";
import { type SampleName, SETTING_GROUPS, TEXT_BOX_PICTURE } from "./settings.ts";

const TABS = [
  { id: "title", title: "Title screen" },
  { id: "dialogue", title: "Dialogue" },
  { id: "choice", title: "Choices" },
] as const;

/** The preview borrows the browser's fonts for what the game's lack, so it would not show this. */
function FontWarning() {
  const problem = useProblems(({ problems }) =>
    problems?.find(({ code }) => code === "missing-glyph"),
  );
  return (
    problem && (
      <Notice className="ui-notice setting-wide" tone="warning">
        {problem.file}: {problem.message.replace(" in Game settings", "")}
      </Notice>
    )
  );
}

function SettingsDialog({ close }: { close: () => void }) {
  const { project } = useSession();
  const story = useStory();
  const [sample, setSample] = useState<SampleName>("title");
  const shown = useMemo(() => sampleNamed(sample), [sample]);
  const groups = Object.entries(SETTING_GROUPS)
    .map(([title, all]) => ({
      title,
      settings: all.filter(({ name, isStandard }) => isStandard || gameSetting(story, name)),
    }))
    .filter(({ settings }) => settings.length > 0);
  return (
    <Dialog
      title="Game settings"
      size="full"
      onClose={close}
      footer={
        <>
          <UndoButtons />
          <span className="grow muted">Each change is an edit to one line of the script.</span>
          <Button variant="primary" onClick={close}>
            Done
          </Button>
        </>
      }
    >
      <div className="settings">
        <div className="settings-form stack">
          {groups.map(({ title, settings }) => (
            <fieldset key={title}>
              <legend>{title}</legend>
              {title === "Fonts" && <FontWarning />}
              {settings.map((setting) => (
                <div
                  key={setting.name}
                  data-kind={setting.kind}
                  onFocusCapture={() => setting.shownIn && setSample(setting.shownIn)}
                >
                  <SettingField setting={setting} />
                </div>
              ))}
              {title === "Text box" && project.assets.has(TEXT_BOX_PICTURE) && <TextBoxPicture />}
            </fieldset>
          ))}
          {groups.length === 1 && (
            <Notice>
              This game has no <code>gui.</code> definitions, so its colours and fonts are changed
              in its styles, in the Script tab.
            </Notice>
          )}
        </div>
        <Tabs label="Screen to show" tabs={TABS} value={sample} onChange={setSample}>
          <SampleStage sample={shown} />
        </Tabs>
      </div>
    </Dialog>
  );
}

export const showGameSettings = (): Promise<unknown> =>
  showDialog((close) => <SettingsDialog close={() => close()} />);
