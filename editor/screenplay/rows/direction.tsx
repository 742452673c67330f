import {
  ArrowUpRight,
  BookOpen,
  CornerDownRight,
  Flag,
  Image,
  type LucideIcon,
  Music,
  Repeat2,
  Sparkles,
  Timer,
  UserRound,
  UserRoundX,
  Variable,
  Volume2,
} from "lucide-react";
import type { ReactNode } from "react";
import {
  build,
  type Draft,
  readChange,
  replaceHeader,
  withOwnTag,
} from "../../../codegen/index.ts";
import {
  baseName,
  type Statement,
  type StatementOf,
  stringValue,
  symbolsOf,
} from "../../../graph-model/index.ts";
import { fileNamed, ImageThumbnail, ListenButton, useLibrary } from "../../assets/index.ts";
import { Button } from "../../ui/index.ts";
import { askChange, describeChange } from "../../variables/index.ts";
import type { Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import {
  pickExpression,
  pickImage,
  pickLabel,
  pickPosition,
  pickSeconds,
  pickSound,
  pickTransition,
} from "../pickers/load.ts";
import { describeSeconds } from "../pickers/seconds.ts";
import type { Asking } from "../pickers/stage-pickers.tsx";
import { followLink } from "../reading/follow-link.ts";
import { Chip } from "./chip.tsx";

interface Props<Shown extends Statement = Statement> {
  model: ScreenplayModel;
  row: Row;
  statement: Shown;
}

/**
 * Makes a chip's handler: it asks a question, and rewrites the line as it is by then with the
 * answer.
 */
function chipHandler<Shown extends Statement>({ model, row, statement: seen }: Props<Shown>) {
  return <Answer,>(
    ask: (asking: Asking<string>) => Promise<Answer | undefined>,
    change: (statement: Shown, answer: Answer) => Statement,
  ) =>
    async (anchor: Element): Promise<void> => {
      const rewrite = (draft: Draft, { section, statement }: Row, answer: Answer): void => {
        if (statement.kind === seen.kind)
          replaceHeader(draft, section, statement, change(statement as Shown, answer));
      };
      const answer = await ask({
        session: model.session,
        anchor,
        write: (draft, tried) => rewrite(draft, model.row(row.key) ?? row, tried as Answer),
      });
      if (answer !== undefined) model.edit(row, (draft, _, now) => rewrite(draft, now, answer));
    };
}

function Sentence({
  icon: Icon,
  verb,
  children,
}: {
  icon: LucideIcon;
  verb: string;
  children: ReactNode;
}) {
  return (
    <>
      <span className="line-margin">
        <Icon aria-hidden />
        <span className="truncate">{verb}</span>
      </span>
      <div className="line-sentence">{children}</div>
    </>
  );
}

function Picture(props: Props<StatementOf<"scene" | "show" | "hide"> & Statement>) {
  const { kind, image, transition } = props.statement;
  const change = chipHandler(props);
  const name = image?.name.join(" ") ?? "";
  const position = image?.at.join(", ");
  const [tag = "", ...attributes] = image?.name ?? [];
  const declared = symbolsOf(props.model.session.live.story).images.get(tag);
  const isLayered = declared?.statement.kind === "layeredimage";
  return (
    <Sentence
      icon={{ scene: Image, show: UserRound, hide: UserRoundX }[kind]}
      verb={{ scene: "Scene", show: "Show", hide: "Hide" }[kind]}
    >
      <Chip
        name="Image"
        onClick={change(
          (asking) => pickImage(asking, kind),
          (old, picked) => {
            const next = {
              ...old,
              image: { ...build.show(picked).image, ...old.image, name: picked.split(" ") },
            };
            const { story } = props.model.session.live;
            return next.kind === "hide" ? next : withOwnTag(story, next, old.image);
          },
        )}
      >
        {kind !== "hide" && <ImageThumbnail name={name} size="small" />}
        {name}
      </Chip>
      {(kind === "show" || position) && (
        <Chip
          name="Position"
          quiet={!position}
          onClick={change(pickPosition, (old, at) => ({
            ...old,
            image: { ...build.show(name).image, ...old.image, at: at ? [at] : [] },
          }))}
        >
          {position ? `at ${position}` : "+ position"}
        </Chip>
      )}
      <Chip
        name="Transition"
        quiet={!transition}
        onClick={change(
          (asking) => pickTransition(asking, true),
          (old, picked) => ({ ...old, transition: picked }),
        )}
      >
        {transition ? `with ${transition}` : "+ transition"}
      </Chip>
      {kind === "show" && isLayered && (
        <Chip
          name="Expression"
          quiet
          onClick={change(
            (asking) => pickExpression(asking, tag, attributes),
            (old, picked) => ({
              ...old,
              image: { ...build.show(name).image, ...old.image, name: [tag, ...picked] },
            }),
          )}
        >
          + expression
        </Chip>
      )}
    </Sentence>
  );
}

function Sound(props: Props<StatementOf<"audio">>) {
  const { action, channel, file, clauses } = props.statement;
  const change = chipHandler(props);
  const path = stringValue(file ?? "");
  const asset = fileNamed(useLibrary(), path ?? "");
  const [fade, word] = action === "stop" ? ["fadeout", "fade out"] : ["fadein", "fade in"];
  const seconds = clauses.find(([name]) => name === fade)?.[1];
  const others = clauses.filter(([name]) => name !== fade);
  const withFade = (old: StatementOf<"audio">, time: string | null): StatementOf<"audio"> => ({
    ...old,
    clauses: [
      ...old.clauses.filter(([name]) => name !== fade),
      ...(time ? [[fade, time] as const] : []),
    ],
  });
  return (
    <Sentence
      icon={channel === "music" ? Music : Volume2}
      verb={action === "play" ? channel : action}
    >
      {action !== "play" && <span>{channel}</span>}
      {file !== null && (
        <Chip
          name="File"
          onClick={change(
            (asking) => pickSound(asking, false),
            (old, picked) => ({ ...old, file: picked }),
          )}
        >
          {path ? baseName(path) : file}
        </Chip>
      )}
      {asset && <ListenButton file={asset} tabIndex={-1} />}
      {others.length > 0 && <span className="muted">{others.flat().join(" ")}</span>}
      <Chip
        name="Fade"
        quiet={!seconds}
        onClick={change(
          (asking) => pickSeconds(asking, "Fade for how many seconds", "No fade"),
          withFade,
        )}
      >
        {seconds ? `${word} ${describeSeconds(seconds)}` : `+ ${word}`}
      </Chip>
    </Sentence>
  );
}

function Transfer({
  model,
  row,
  statement,
}: Props<StatementOf<"jump" | "call" | "return"> & Statement>) {
  const { session } = model;
  const name = "target" in statement && "name" in statement.target ? statement.target.name : null;
  const lead = async (anchor: Element): Promise<void> => {
    const to = await pickLabel(
      { session, anchor },
      statement.kind === "call" ? "Call which label" : "Go to which label",
    );
    if (!to) return;
    model.edit(row, (draft, section, { statement: old }) => {
      replaceHeader(
        draft,
        section,
        old,
        old.kind === "call" ? { ...old, target: build.labelName(to.name) } : build.jump(to.name),
      );
      to.ensure(draft, section.id);
    });
    model.focus(row);
  };
  if (name === null)
    return (
      <Sentence icon={Flag} verb="End">
        <Chip name="Go to a label instead" onClick={lead}>
          <span className="muted">or return, if this was called</span>
        </Chip>
      </Sentence>
    );
  return (
    <Sentence
      icon={statement.kind === "jump" ? CornerDownRight : Repeat2}
      verb={statement.kind === "jump" ? "Go to" : "Call"}
    >
      <Chip name="Destination" onClick={lead}>
        {name}
      </Chip>
      <Button
        variant="ghost"
        size="small"
        data-icon-only
        icon={ArrowUpRight}
        aria-label={`Open ${name}`}
        title={`Open ${name}`}
        tabIndex={-1}
        onClick={() => followLink(session, row)}
      />
    </Sentence>
  );
}

/** A statement as a sentence whose words can be changed. */
export function Direction({ model, row }: { model: ScreenplayModel; row: Row }) {
  const { statement } = row;
  const change = chipHandler({ model, row, statement });
  const simple = (
    icon: LucideIcon,
    verb: string,
    text: string,
    onClick: (anchor: Element) => unknown,
  ): ReactNode => (
    <Sentence icon={icon} verb={verb}>
      <Chip name={verb} onClick={onClick}>
        {text}
      </Chip>
    </Sentence>
  );
  switch (statement.kind) {
    case "scene":
    case "show":
    case "hide":
      return <Picture model={model} row={row} statement={statement} />;
    case "audio":
      return <Sound model={model} row={row} statement={statement} />;
    case "jump":
    case "call":
    case "return":
      return <Transfer model={model} row={row} statement={statement} />;
    case "nvl":
      return (
        <Sentence icon={BookOpen} verb="NVL">
          new page
        </Sentence>
      );
    case "with":
      return simple(
        Sparkles,
        "With",
        statement.transition,
        change(
          (asking) => pickTransition(asking, false),
          (_, name) => build.with(name ?? "None"),
        ),
      );
    case "pause":
      return simple(
        Timer,
        "Pause",
        describeSeconds(statement.seconds),
        change(
          (asking) => pickSeconds(asking, "How many seconds", "Until a click"),
          (_, seconds) => build.pause(seconds),
        ),
      );
    default: {
      const given = statement.kind === "pythonLine" ? readChange(statement.code) : null;
      return (
        given &&
        simple(
          Variable,
          "Set",
          describeChange(given),
          change(
            () => askChange(given),
            (_, code) => build.python(code),
          ),
        )
      );
    }
  }
}
