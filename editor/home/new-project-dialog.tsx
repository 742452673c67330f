import { type ReactNode, useId, useState } from "react";
import {
  fontAdvice,
  GAME_LANGUAGES,
  GAME_LOOKS,
  GAME_SHAPES,
  GAME_SIZES,
  gameSizeOf,
  type LanguageCode,
  type LookName,
  newGame,
  type ShapeName,
} from "../../codegen/index.ts";
import type { ProjectInfo } from "../../collab-server/protocol.ts";
import { messageOf } from "../../graph-model/index.ts";
import { api } from "../session/index.ts";
import { Button, Dialog, Field, keepBusy, Notice, Select, TextField } from "../ui/index.ts";
import { LookPicture } from "./look-picture.tsx";
import "./new-project.css";

interface CardsProps<Value> {
  legend: string;
  values: readonly Value[];
  chosen: Value;
  onChange: (value: Value) => void;
  children: (value: Value) => ReactNode;
}

function Cards<Value extends string>(props: CardsProps<Value>) {
  const name = useId();
  return (
    <fieldset className="new-cards">
      <legend>{props.legend}</legend>
      {props.values.map((value) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            checked={value === props.chosen}
            onChange={() => props.onChange(value)}
          />
          {props.children(value)}
        </label>
      ))}
    </fieldset>
  );
}

const SIZES = Object.entries(GAME_SIZES).map(([value, label]) => ({ value, label }));
const LANGUAGES = Object.entries(GAME_LANGUAGES).map(([code, { name, ownName }]) => ({
  value: code as LanguageCode,
  label: name === ownName ? name : `${name} · ${ownName}`,
}));

export function NewProjectDialog({ close }: { close: (made?: ProjectInfo) => void }) {
  const [title, setTitle] = useState("");
  const [size, setSize] = useState("1920x1080");
  const [language, setLanguage] = useState<LanguageCode>("en");
  const [look, setLook] = useState<LookName>("dusk");
  const [shape, setShape] = useState<ShapeName>("blank");
  const [fontFile, setFontFile] = useState<File>();
  const [isUnnamed, setUnnamed] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);
  const advice = fontAdvice(language);
  const create = async (name: string): Promise<void> => {
    const font =
      advice && fontFile
        ? { name: fontFile.name, bytes: new Uint8Array(await fontFile.arrayBuffer()) }
        : undefined;
    const game = await newGame({
      title: name,
      size: gameSizeOf(size),
      language,
      look,
      shape,
      font,
    });
    const files = Object.entries(game).map(([path, content]) => ({
      path,
      blob: new Blob([content.slice()]),
    }));
    close(await api.createProject(files, { name }));
  };
  const submit = (): void => {
    if (title.trim() === "") setUnnamed(true);
    else keepBusy(create(title.trim()).catch((error) => setFailure(messageOf(error))));
  };
  return (
    <Dialog
      title="New project"
      size="wide"
      onClose={() => close()}
      onSubmit={submit}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button type="submit" variant="primary">
            Create
          </Button>
        </>
      }
    >
      <TextField
        label="Name"
        hint="It is also the title that players see."
        error={isUnnamed && title.trim() === "" ? "Give the project a name." : null}
        value={title}
        onChange={setTitle}
      />
      <div className="new-pair">
        <Select label="Size" options={SIZES} value={size} onChange={setSize} />
        <Select
          label="Language of the story and its menus"
          options={LANGUAGES}
          value={language}
          onChange={(code) => {
            setLanguage(code);
            if (!fontAdvice(code)) setFontFile(undefined);
          }}
        />
      </div>
      {advice && (
        <Field label="Font" hint={`${advice} You can also add it later, in Game settings.`}>
          {({ className: _, ...control }) => (
            <input
              {...control}
              type="file"
              accept=".ttf,.otf,.ttc"
              onChange={(event) => setFontFile(event.target.files?.[0])}
            />
          )}
        </Field>
      )}
      <Cards legend="Look" values={GAME_LOOKS} chosen={look} onChange={setLook}>
        {(name) => (
          <>
            <LookPicture look={name} size={gameSizeOf(size)} />
            <strong>{name}</strong>
          </>
        )}
      </Cards>
      <Cards
        legend="Start from"
        values={Object.keys(GAME_SHAPES) as ShapeName[]}
        chosen={shape}
        onChange={setShape}
      >
        {(name) => (
          <>
            <strong>{name}</strong>
            <span className="muted">{GAME_SHAPES[name]}</span>
          </>
        )}
      </Cards>
      {failure && (
        <Notice tone="danger" role="alert">
          {failure}
        </Notice>
      )}
    </Dialog>
  );
}
