import * as Y from "yjs";
import {
  type Board,
  type Card,
  type CardSet,
  type FlowGraph,
  layOutAround,
  type Marks,
  patched,
  plainBoard,
  symbolsOf,
  syntaxProblems,
  wholeBoard,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { useBoard } from "./board.ts";
import { brokenSections, buildCards } from "./build-cards.ts";
import { KeptStructure } from "./kept-structure.ts";
import { type Focus, useMapState } from "./map-state.ts";
import { NodePositions } from "./node-positions.ts";
import { Renumbering } from "./renumbering.ts";
import { rewrittenCards } from "./rewritten-cards.ts";
import { storedMarks, storedNotes } from "./stored.ts";

/**
 * A change of up to this many characters is typing. A command changes a whole line, which is
 * longer.
 */
const MOST_TYPED = 5;

function isKeystroke({ changed, beforeState, afterState, deleteSet }: Y.Transaction): boolean {
  const written = [...afterState].map(([client, clock]) => clock - (beforeState.get(client) ?? 0));
  const removed = [...deleteSet.clients.values()].flat().map(({ len }) => len);
  const size = [...written, ...removed].reduce((sum, count) => sum + count, 0);
  return size <= MOST_TYPED && [...changed.keys()].every((type) => type instanceof Y.Text);
}

/**
 * How long typing must pause before the map is rebuilt. Longer for a large map, which is slower to
 * build.
 */
const typingPauseFor = (cards: number): number => Math.min(900, 300 + cards / 16);
const MOST_PAUSES_MISSED = 10;

function rememberCollapsed(project: string): () => void {
  const key = `forkline.collapsed.${project}`;
  const collapsed = new Set(localStorage.getItem(key)?.split("\n").filter(Boolean));
  useMapState.setState({ ...useMapState.getInitialState(), collapsed });
  return useMapState.subscribe((now, before) => {
    if (now.collapsed !== before.collapsed)
      localStorage.setItem(key, [...now.collapsed].join("\n"));
  });
}

/** The focus mode gathers a node's neighbours around it, wherever they are stored. */
function focusedBoard({ cards, edges }: CardSet, flow: FlowGraph, { id, reach }: Focus): Board {
  const gathered = new Map<string, Card>();
  for (const [member, place] of layOutAround(flow, id, reach)) {
    const card = cards.get(member);
    if (card) gathered.set(member, { ...card, ...place });
  }
  return plainBoard({ cards: gathered, edges });
}

/** Keeps `useBoard` up to date with a project, until the returned function is called. */
export function keepBoard(session: ProjectSession): () => void {
  const { id, project, live } = session;
  const structures = new KeptStructure(project);
  const places = new NodePositions(
    project,
    structures,
    () => session.canEdit,
    () => refresh(),
  );
  const renumbering = new Renumbering(project);
  let cardSet: CardSet = { cards: new Map(), edges: [] };
  let brokenAtFirst: ReadonlySet<string> | null = null;
  /** The flow that the cards are of, unless some of its code was broken. */
  let wholeFlow: FlowGraph | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let deadline = Infinity;
  let state: "idle" | "due" | "stopped" = "idle";

  /** While only lines are written, their cards are all that is made again. */
  function catchUp(): void {
    const { flow, story } = live;
    const { board } = useBoard.getState();
    const isWhole = !syntaxProblems(story).some(({ code }) => code === "syntax");
    const isPlain = isWhole && state === "idle" && board.cards === cardSet.cards;
    const rewritten = isPlain && wholeFlow && rewrittenCards(cardSet.cards, wholeFlow, flow);
    if (!rewritten) {
      refresh();
      return;
    }
    deadline = Infinity;
    wholeFlow = flow;
    renumbering.remember(rewritten.map(([, { node }]) => node));
    const cards = patched(cardSet.cards, rewritten);
    cardSet = { ...cardSet, cards };
    useBoard.setState({ board: { ...board, cards }, allCards: cards, symbols: symbolsOf(story) });
  }

  function refresh(): void {
    if (state === "stopped") return;
    clearTimeout(timer);
    deadline = Infinity;
    state = "idle";
    const { flow, story } = live;
    const broken = brokenSections(story);
    // A section that was already broken when it appeared has no earlier cards to keep, so it is
    // shown as parsed.
    const hasCards = (section: string): boolean =>
      [...cardSet.cards.values()].some(({ node }) => node.statement && node.section.id === section);
    brokenAtFirst = new Set(
      [...broken].filter((section) => brokenAtFirst?.has(section) || !hasCards(section)),
    );
    const halfTyped = new Set([...broken].filter((section) => !brokenAtFirst?.has(section)));
    wholeFlow = broken.size === 0 ? flow : null;
    places.carry(renumbering.moves(cardSet.cards, flow, halfTyped));
    places.fill(flow, halfTyped);
    const marksOf = (node: string): Marks | undefined => storedMarks(project, node);
    cardSet = buildCards({ flow, broken, halfTyped, placeOf: places.of, marksOf }, cardSet);
    const { focus, collapsed, showsPlumbing, isFar } = useMapState.getState();
    if (focus && !cardSet.cards.has(focus.id)) useMapState.setState({ focus: null });
    const structure = structures.shown(flow, halfTyped.size > 0, isFar);
    const notes = storedNotes(project, useBoard.getState().board.notes);
    const board =
      focus && flow.nodes.has(focus.id)
        ? focusedBoard(cardSet, flow, focus)
        : wholeBoard(cardSet, structure, { notes, collapsed, showsPlumbing });
    useBoard.setState({
      board,
      allCards: cardSet.cards,
      structure,
      symbols: symbolsOf(story),
      layingOut: places.layingOut,
    });
  }

  function refreshSoon(): void {
    if (state !== "idle") return;
    state = "due";
    queueMicrotask(() => state === "due" && refresh());
  }

  function onScript(_events: unknown, transaction: Y.Transaction): void {
    const pause = typingPauseFor(cardSet.cards.size);
    const now = performance.now();
    // Teammates' typing can delay the rebuild only up to a deadline. One's own typing delays it
    // without limit.
    if (!isKeystroke(transaction)) deadline = now;
    else if (transaction.local) deadline = deadline > now ? Infinity : deadline;
    else deadline = Math.min(deadline, now + pause * MOST_PAUSES_MISSED);
    clearTimeout(timer);
    timer = setTimeout(catchUp, Math.min(pause, deadline - now));
  }

  function onBoard({ keysChanged, target }: Y.YMapEvent<unknown>, { origin }: Y.Transaction): void {
    if (origin === places) return;
    places.noteSet(target, keysChanged);
    refreshSoon();
  }

  const watched = [
    project.positions,
    project.marks,
    project.groups,
    project.notes,
  ] as Y.Map<unknown>[];
  const forget = rememberCollapsed(id);
  const unwatch = useMapState.subscribe((now, before) => {
    const shaping = ["focus", "collapsed", "showsPlumbing"] as const;
    const lags = (): boolean => structures.current(live.flow) !== useBoard.getState().structure;
    if (shaping.some((key) => now[key] !== before[key]) || (now.isFar && !before.isFar && lags()))
      refreshSoon();
  });
  project.sections.observeDeep(onScript);
  for (const map of watched) map.observe(onBoard);
  refresh();
  return () => {
    state = "stopped";
    forget();
    unwatch();
    project.sections.unobserveDeep(onScript);
    for (const map of watched) map.unobserve(onBoard);
    useBoard.setState(useBoard.getInitialState());
  };
}
