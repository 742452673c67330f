import "./script.css";
import { openSearchPanel } from "@codemirror/search";
import { EditorView } from "@codemirror/view";
import { ArrowUpRight, Ellipsis, Search } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { create } from "zustand";
import { extensionEntries, rowsOf } from "../screenplay/index.ts";
import { useSession } from "../session/index.ts";
import { Button, IconButton, Menu, type MenuEntry } from "../ui/index.ts";
import { caretsIn, useTeammateCursors, useView } from "../workspace/index.ts";
import { Binding } from "./binding.ts";
import { goToDefinition, openEditor } from "./editor.ts";
import { showCarets } from "./overlays.ts";

const useWholeFile = create<boolean>(() => false);

interface Open {
  view: EditorView;
  binding: Binding;
}

/** What other features offer for the line that the caret is on. */
function caretEntries({ view, binding }: Open): MenuEntry[] {
  const caret = view.state.doc.lineAt(view.state.selection.main.head).number;
  const { section, line = 1 } = binding.sections().findLast((one) => one.line <= caret) ?? {};
  const row =
    section &&
    rowsOf(section).findLast((one) => one.kind !== "menuEnd" && one.line <= caret - line);
  return section && row ? extensionEntries(section, row) : [];
}

export default function ScriptTab() {
  const session = useSession();
  const { project, live } = session;
  const id = useView((view) => view.openSection) ?? "";
  const focus = useView((view) => view.focus);
  const isWhole = useWholeFile();
  const file = project.section(id)?.file ?? "";
  const host = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState<Open | null>(null);
  const hadFocus = useRef(false);

  useLayoutEffect(() => {
    if (!host.current) return;
    const own = live.section(id)?.pieces.map((piece) => piece.id) ?? [id];
    const binding = new Binding(session, file, () =>
      isWhole ? (project.scripts().get(file) ?? []).map((one) => one.id) : own,
    );
    const { view, close } = openEditor(host.current, binding);
    if (hadFocus.current) view.focus();
    setOpen({ view, binding });
    return () => {
      hadFocus.current = view.hasFocus;
      close();
    };
  }, [session, file, isWhole || id]);

  useEffect(() => {
    if (!open) return;
    const { view, binding } = open;
    const { doc } = view.state;
    const wanted = focus?.file === file ? focus.line - binding.linesAbove() : 0;
    const line = wanted >= 1 && wanted <= doc.lines ? doc.line(wanted) : null;
    const anchor = line
      ? line.from + line.text.search(/\S|$/)
      : (binding.script.pieces.find((piece) => piece.id === id)?.start ?? 0);
    if (anchor <= doc.length)
      view.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { y: line ? "center" : "start" }),
      });
  }, [open, focus, file, id]);

  const cursors = useTeammateCursors(session);
  useEffect(() => {
    if (!open) return;
    const draw = (): void =>
      showCarets(open.view, caretsIn(project, open.binding.script.pieces, cursors));
    draw();
    // A teammate's caret can arrive before the text that it is in.
    return cursors.length > 0 ? live.subscribe(() => queueMicrotask(draw)) : undefined;
  }, [open, cursors, project, live]);

  return (
    <>
      <div className="script-bar row" role="toolbar" aria-label="Script">
        <Button
          size="small"
          variant="ghost"
          aria-pressed={!isWhole}
          onClick={() => useWholeFile.setState(false, true)}
        >
          This part
        </Button>
        <Button
          size="small"
          variant="ghost"
          aria-pressed={isWhole}
          onClick={() => useWholeFile.setState(true, true)}
        >
          Whole file
        </Button>
        <span className="grow" />
        <IconButton
          size="small"
          icon={Search}
          label="Find in this text"
          keys="Mod+F"
          onClick={() => open && openSearchPanel(open.view)}
        />
        <Menu
          align="end"
          trigger={
            <IconButton size="small" icon={Ellipsis} label="Actions for the line at the caret" />
          }
          items={() =>
            open
              ? [
                  ...caretEntries(open),
                  {
                    label: "Go to definition",
                    icon: ArrowUpRight,
                    keys: "F12",
                    run: () => goToDefinition(open.view, open.binding),
                  },
                ]
              : []
          }
        />
      </div>
      <div ref={host} className="script-editor" />
    </>
  );
}
