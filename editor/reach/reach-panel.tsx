import { Crosshair, Play, Signpost } from "lucide-react";
import { type Target, whyNotFollowed } from "../../analysis/index.ts";
import { placeOf } from "../../graph-model/index.ts";
import { playerOf } from "../preview/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  counted,
  EmptyState,
  IconButton,
  ListRow,
  Loading,
  Notice,
  PanelBody,
  PanelHeader,
} from "../ui/index.ts";
import { reveal, useSettledStory, useView } from "../workspace/index.ts";
import { GateList } from "./gate-list.tsx";
import type { Answer } from "./messages.ts";
import { ASK, askAboutNode, canAskAbout, useReach } from "./reach-store.ts";
import { StageHere, Values } from "./true-here.tsx";
import { useAnswer } from "./use-answer.ts";
import { useFollowedLine } from "./use-followed-line.ts";
import "./reach.css";

function Verdict({ target, answer }: { target: Target; answer: Answer }) {
  const session = useSession();
  const { isImpossible, gates, choices, hidden } = answer;
  // Players do get to the line of a branch that they cannot take.
  const own = gates.find(
    ({ spot }) => spot.section === target.section && spot.line === target.line,
  );
  const what = own ? `take this ${own.kind === "choice" ? "choice" : "branch"}` : "get here";
  if (isImpossible)
    return (
      <Notice tone="danger">
        No player can {target.breaksFact ? "break this" : what}.
        {gates.length === 0 && " Nothing that plays leads to it."}
      </Notice>
    );
  return (
    <>
      {choices?.length === 0 && <p>The script leads here with no choice made.</p>}
      {choices && choices.length > 0 && (
        <details open={target.breaksFact}>
          <summary>
            {counted(choices.length, "choice")} should{" "}
            {target.breaksFact ? "break this" : "lead here"}
          </summary>
          <ol className="reach-choices">
            {choices.map((text, at) => (
              <li key={at}>{text}</li>
            ))}
          </ol>
        </details>
      )}
      {answer.passesScreens && (
        <p className="muted">On the way are screens, which a player must also get through.</p>
      )}
      {!choices && (
        <Notice tone="warning">
          No way here was found by choices alone, and nothing proves that there is none. Playing
          also tries screens, timers and earlier playthroughs.
        </Notice>
      )}
      <Button icon={Play} onClick={() => playerOf(session).playFrom(target)}>
        Try it in the preview
      </Button>
      {hidden && <p className="muted">{whyNotFollowed(hidden.reason, hidden.line)}</p>}
    </>
  );
}

function Report({ target }: { target: Target }) {
  const { answer, failure } = useAnswer(target);
  if (failure) return <Notice tone="danger">This could not be worked out. {failure}</Notice>;
  if (!answer) return <Loading label="Working it out…" />;
  const { isImpossible, gates, hidden, stage, values } = answer;
  // With hidden code, they would only list every image and every variable of the game.
  const isKnown = !isImpossible && !hidden;
  return (
    <>
      <div className="reach-verdict stack padded">
        <Verdict target={target} answer={answer} />
      </div>
      {isKnown && <StageHere stage={stage} />}
      {isKnown && <Values values={values} />}
      <GateList title={isImpossible ? "What stops them" : "Conditions on the way"} gates={gates} />
    </>
  );
}

function Asked({ first }: { first: Target }) {
  const story = useSettledStory();
  const target = useFollowedLine(first);
  const section = story.sections.get(first.section);
  if (!target || !section) return <EmptyState icon={Signpost} title="That line has been deleted" />;
  const place = placeOf(story, section, target.line);
  return (
    <>
      <ListRow
        leading={<Signpost size={14} aria-hidden />}
        title={<code>{section.text.split("\n")[target.line]?.trim()}</code>}
        detail={`${place.file}:${place.line}`}
        onClick={() => reveal(place)}
      />
      <Report target={target} />
    </>
  );
}

export default function ReachPanel() {
  const { live } = useSession();
  const target = useReach((state) => state.target);
  const openId = useView((view) => view.openId);
  const node = live.flow.nodes.get(openId ?? "");
  const ask = node && canAskAbout(node) ? () => askAboutNode(node) : undefined;
  return (
    <>
      <PanelHeader title="Reach">
        {target && (
          <IconButton
            icon={Crosshair}
            label="Ask about the open card"
            disabled={!ask}
            onClick={ask}
          />
        )}
      </PanelHeader>
      <PanelBody>
        {target ? (
          <Asked first={target} />
        ) : (
          <EmptyState
            icon={Signpost}
            title={ASK}
            action={
              ask && (
                <Button variant="primary" onClick={ask}>
                  Ask about the open card
                </Button>
              )
            }
          >
            Ask this from the menu of any card or line. You see how a player gets there or what
            stops them, each variable’s range, and who is on stage.
          </EmptyState>
        )}
      </PanelBody>
    </>
  );
}
