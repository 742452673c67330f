import "./player.css";
import { type MouseEvent, useMemo } from "react";
import type { SiteManifest } from "../../codegen/index.ts";
import type { SourceLocation } from "../../engine-runtime/index.ts";
import { countNewlines } from "../../importer/index.ts";
import { StageOverlay, StageView, usePreview } from "../preview/index.ts";
import { Button, DialogHost, useFetched } from "../ui/index.ts";
import { useConsent } from "./feedback.ts";
import { ConsentDialog } from "./feedback-dialogs.tsx";
import { FetchingBar, LoadingScreen } from "./loading.tsx";
import { type OpenGame, openGame } from "./open-game.ts";
import { PlayerMenu } from "./player-menu.tsx";

/** For a player to tell the writers where an error is. */
function placeName({ scripts }: SiteManifest, spot: SourceLocation): string {
  for (const [path, sections] of scripts) {
    const index = sections.findIndex(({ id }) => id === spot.section);
    if (index < 0) continue;
    const above = sections.slice(0, index).reduce((sum, { text }) => sum + countNewlines(text), 0);
    return `${path}:${above + spot.line + 1}`;
  }
  return "";
}

function Game({ manifest, player, feedback }: OpenGame) {
  const { agrees } = useConsent();
  const isLoading = usePreview(({ status, failure }) => !status && !failure);
  const isWide = usePreview(({ status }) => status && status.frame.width > status.frame.height);
  const stage = useMemo(() => <StageView player={player} />, [player]);
  const consent = (hasAgreed: boolean): void => {
    feedback?.setConsent(hasAgreed);
    setTimeout(() => player.stage?.focus());
  };
  // On an upright phone the stage is a narrow band, and a thumb rests below it.
  const clickBeside = ({ target }: MouseEvent): void => {
    if (!(target instanceof Element && target.matches(".preview-stage"))) return;
    player.stage?.focus();
    void player.stage?.queue("mouseup_1");
  };
  return (
    <main className="game">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the stage has the keys. */}
      <section className="preview-screen" aria-label="Preview" onClick={clickBeside}>
        {stage}
        {isLoading ? (
          <LoadingScreen title={manifest.title} />
        ) : (
          <StageOverlay player={player} place={(spot) => placeName(manifest, spot)} />
        )}
      </section>
      {isWide && <p className="game-hint muted">Turn your device sideways for a larger picture.</p>}
      {!isLoading && <FetchingBar />}
      {!isLoading && <PlayerMenu player={player} feedback={feedback} />}
      {!isLoading && feedback && agrees === null && <ConsentDialog answer={consent} />}
      <DialogHost />
    </main>
  );
}

export function GamePage() {
  const { value, error, refresh } = useFetched(openGame);
  if (value) return <Game {...value} />;
  if (!error) return <LoadingScreen title={document.title} />;
  return (
    <div className="game-loading stack" role="alert">
      <p>{error}</p>
      <Button onClick={refresh}>Try again</Button>
    </div>
  );
}
