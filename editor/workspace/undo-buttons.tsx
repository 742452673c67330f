import { Redo2, Undo2 } from "lucide-react";
import { useCallback, useSyncExternalStore } from "react";
import { useSession } from "../session/index.ts";
import { IconButton } from "../ui/index.ts";

const STACK_EVENTS = ["stack-item-added", "stack-item-popped", "stack-cleared"] as const;

export function UndoButtons({ className }: { className?: string }) {
  const { undo } = useSession();
  const subscribe = useCallback(
    (listener: () => void) => {
      for (const name of STACK_EVENTS) undo.on(name, listener);
      return () => {
        for (const name of STACK_EVENTS) undo.off(name, listener);
      };
    },
    [undo],
  );
  const canUndo = useSyncExternalStore(subscribe, () => undo.canUndo());
  const canRedo = useSyncExternalStore(subscribe, () => undo.canRedo());
  return (
    <div className={className}>
      <IconButton
        icon={Undo2}
        repeats
        label="Undo"
        keys="Mod+Z"
        disabled={!canUndo}
        onClick={() => undo.undo()}
      />
      <IconButton
        icon={Redo2}
        repeats
        label="Redo"
        keys="Mod+Shift+Z"
        disabled={!canRedo}
        onClick={() => undo.redo()}
      />
    </div>
  );
}
