import { MousePointerClick, Plus } from "lucide-react";
import { useCallback, useSyncExternalStore } from "react";
import { createMissing, useBoard } from "../canvas/index.ts";
import { useSession } from "../session/index.ts";
import { Button, EmptyState, ErrorBoundary, Notice, Tabs } from "../ui/index.ts";
import {
  attempt,
  contributed,
  openTab,
  useScreenplayAdditions,
  useView,
} from "../workspace/index.ts";
import { NodeHeader } from "./node-header.tsx";

/**
 * Explains a card that has no statement: a missing label, a computed target or one of the engine's.
 */
function StandInNotice() {
  const session = useSession();
  const openId = useView((view) => view.openId);
  const node = useBoard(({ allCards }) => allCards.get(openId ?? "")?.node);
  if (!node || node.statement) return null;
  const isMissing = node.kind === "missing";
  const why = {
    missing: `The story leads to ${node.title}, but no label has that name.`,
    computed: `Where this leads is worked out during play, from ${node.title}.`,
  }[node.kind as string];
  return (
    <div className="padded">
      <Notice tone={isMissing ? "danger" : "neutral"}>
        <div className="row">
          <span className="grow">{why ?? `${node.title} is part of Ren'Py itself.`}</span>
          {isMissing && session.canEdit && (
            <Button
              size="small"
              icon={Plus}
              onClick={() => attempt(() => createMissing(session, node.id))}
            >
              Create it
            </Button>
          )}
        </div>
      </Notice>
    </div>
  );
}

export function WritingPane() {
  const { live, canEdit } = useSession();
  const section = useView((view) => view.openSection);
  const Tools = useScreenplayAdditions((additions) => additions.Tools);
  const chosen = useView((view) => view.tab);
  // The stored section outlives a parse that joins it to another, as half-typed code can.
  const file = useSyncExternalStore(
    useCallback((listener) => live.subscribe(listener), [live]),
    () => live.project.section(section ?? "")?.file,
  );
  const tab = contributed.tabs.find(({ id }) => id === chosen) ?? contributed.tabs[0];
  return (
    <section className="writing-pane pane" aria-label="Writing">
      {file === undefined ? (
        <EmptyState icon={MousePointerClick} title="Nothing is open">
          Click a card on the map to write in it.
        </EmptyState>
      ) : (
        <>
          <NodeHeader file={file} />
          <StandInNotice />
          {tab && (
            <Tabs
              label="Ways to write"
              tabs={contributed.tabs}
              value={tab.id}
              onChange={openTab}
              actions={tab.id === "screenplay" && Tools && <Tools />}
            >
              {/* A tab settles what may be edited as it opens, so it opens again when that changes. */}
              <ErrorBoundary key={`${tab.id} ${canEdit}`}>
                <tab.component />
              </ErrorBoundary>
            </Tabs>
          )}
        </>
      )}
    </section>
  );
}
