import { Ellipsis, FileText, Locate } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { renameLabel, toName } from "../../codegen/index.ts";
import { baseName, type FlowNode } from "../../graph-model/index.ts";
import { choose, iconOf, selectionMenu, useBoard, useMapState } from "../canvas/index.ts";
import { loadRename } from "../search/index.ts";
import { useSession } from "../session/index.ts";
import { IconButton, Menu } from "../ui/index.ts";
import { attempt, focusMap, focusWriting, showNodes, useCommand, useView } from "../workspace/index.ts";

/** A label's name, which is typed over in place. */
function Name({ id, name }: { id: string; name: string }) {
  const { canEdit, live } = useSession();
  const run = useCommand();
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const isNew = useMapState((state) => state.naming === id);
  useEffect(() => {
    if (!isNew) return;
    field.current?.focus();
    field.current?.select();
    useMapState.setState({ naming: null });
  }, [isNew]);
  const rename = (): void => {
    const [old, wanted] = [live.flow.nodes.get(id)?.name, toName(typed ?? "")];
    setTyped(null);
    if (!old || !wanted || wanted === old) return;
    const places = run((draft) => renameLabel(draft, old, wanted))?.doubtful ?? [];
    if (places.length > 0) attempt(async () => (await loadRename()).showDoubtful(old, places));
  };
  return (
    <input
      ref={field}
      className="node-name grow"
      aria-label="Name of this scene"
      autoComplete="off"
      spellCheck={false}
      readOnly={!canEdit}
      value={typed ?? name}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={rename}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing) return;
        if (event.key === "Enter") {
          rename();
          focusWriting();
        } else if (event.key === "Escape") {
          setTyped(null);
          requestAnimationFrame(focusMap);
        }
      }}
    />
  );
}

export function NodeHeader({ file }: { file: string }) {
  const session = useSession();
  const openId = useView((view) => view.openId);
  const openSection = useView((view) => view.openSection);
  const [open, label] = [useNode(openId), useNode(openSection)];
  const named = open?.name ? open : open?.kind === "screen" ? undefined : label;
  const shown = named ?? open;
  const Icon = shown ? iconOf(shown) : FileText;
  return (
    <div className="node-header row">
      <Icon aria-hidden className="muted" />
      {named?.name ? (
        <Name key={named.id} id={named.id} name={named.name} />
      ) : (
        <h2 className="node-name grow truncate">{open?.title ?? file}</h2>
      )}
      {shown && (
        <span className="node-file muted truncate" title={file}>
          {baseName(file)}
        </span>
      )}
      {open && (
        <>
          <IconButton icon={Locate} label="Show on the map" onClick={() => showNodes([open.id], false)} />
          <Menu
            align="end"
            trigger={<IconButton icon={Ellipsis} label="Actions for this card" />}
            onOpenChange={(opening) => opening && useView.getState().selected.join() !== open.id && choose(open.id)}
            items={() => selectionMenu(session)}
          />
        </>
      )}
    </div>
  );
}

function useNode(id: string | null): FlowNode | undefined {
  return useBoard(({ allCards }) => allCards.get(id ?? "")?.node);
}
