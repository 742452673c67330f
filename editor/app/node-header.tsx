import { Ellipsis, FileText, Locate } from "lucide-react";
import { useEffect, useId, useRef, useState } from "react";
import { renameLabel, toName } from "../../codegen/index.ts";

import { baseName, type FlowNode, messageOf } from "../../graph-model/index.ts";
import { iconOf, selectionMenu, selectOnMap, useBoard, useMapState } from "../canvas/index.ts";
import { loadRename } from "../search/index.ts";

import { useSession } from "../session/index.ts";
import { askIfRisky, IconButton, Menu } from "../ui/index.ts";
import { attempt, focusMap, focusWriting, showNodes, useView } from "../workspace/index.ts";

/** A label's name, which is typed over in place. */
function Name({ id, name }: { id: string; name: string }) {
  const session = useSession();
  const reasonId = useId();
  const [refusal, setRefusal] = useState<string | null>(null);
  const field = useRef<HTMLInputElement>(null);
  const asked = useRef<string | null>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const isNew = useMapState((state) => state.naming === id);
  useEffect(() => {
    if (!isNew) return;
    field.current?.focus();
    field.current?.select();
    useMapState.setState({ naming: null });
  }, [isNew]);
  const showText = (text: string | null): void => {
    setTyped(text);
    setRefusal(null);
  };
  /** False if the name is refused. It then stays in the field, to be corrected. */
  const rename = (): boolean => {
    const old = session.live.flow.nodes.get(id)?.name;
    try {
      // Text that no name can be made of is passed on as it is, so that the refusal says why.
      const wanted = typed && (toName(typed) || typed.trim());
      // Enter and the blur that follows it both come here, and must not both ask.
      if (old && wanted && wanted !== old && wanted !== asked.current)
        askIfRisky(() => {
          const places = session.run((draft) => renameLabel(draft, old, wanted)).doubtful;
          if (places.length > 0)
            attempt(async () => (await loadRename()).showDoubtful(old, places));
        });
      asked.current = wanted;
      showText(null);
      return true;
    } catch (error) {
      setRefusal(messageOf(error));
      return false;
    }
  };
  return (
    <>
      <input
        ref={field}
        className="node-name grow"
        aria-label="Name of this scene"
        aria-invalid={refusal !== null}
        aria-describedby={refusal === null ? undefined : reasonId}
        autoComplete="off"
        spellCheck={false}
        readOnly={!session.canEdit}
        value={typed ?? name}
        onChange={(event) => {
          asked.current = null;
          showText(event.target.value);
        }}
        onBlur={rename}
        onKeyDown={(event) => {
          if (event.nativeEvent.isComposing) return;
          if (event.key === "Enter") {
            if (rename()) focusWriting();
          } else if (event.key === "Escape") {
            showText(null);
            requestAnimationFrame(focusMap);
          }
        }}
      />
      {refusal !== null && (
        <p id={reasonId} className="node-name-refusal" role="alert">
          {refusal} This one is still called {name}.
        </p>
      )}
    </>
  );
}

export function NodeHeader({ file }: { file: string }) {
  const session = useSession();
  const openId = useView((view) => view.openId);
  const openSection = useView((view) => view.openSection);
  const open = useNode(openId);
  const label = useNode(openSection);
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
          <IconButton
            icon={Locate}
            label="Show on the map"
            onClick={() => showNodes([open.id], false)}
          />
          <Menu
            align="end"
            trigger={<IconButton icon={Ellipsis} label="Actions for this card" />}
            onOpenChange={(opening) =>
              opening && useView.getState().selected.join() !== open.id && selectOnMap(open.id)
            }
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
