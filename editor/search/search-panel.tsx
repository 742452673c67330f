import "./search.css";
import { CaseSensitive, Languages, Regex, Replace, Search, WholeWord } from "lucide-react";
import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef } from "react";
import { flushSync } from "react-dom";
import { create } from "zustand";
import { type Hit, matchesIn, type Query, replaceHits, searchStory } from "../../codegen/index.ts";
import {
  isPythonScriptPath,
  isTranslationPath,
  messageOf,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import { nameOf } from "../characters/index.ts";
import { useSession } from "../session/index.ts";
import {
  askIfRisky,
  Button,
  Checkbox,
  counted,
  EmptyState,
  IconButton,
  ListRow,
  PanelHeader,
  Select,
  TextField,
  toast,
  VirtualList,
} from "../ui/index.ts";
import { attempt, reveal, useSettledStory } from "../workspace/index.ts";
import { Excerpt, keyOf, toggled } from "./excerpt.tsx";
import { mayNeverFinish } from "./slow-patterns.ts";

interface SearchState {
  readonly query: Query;
  /** Null while only searching. */
  readonly replacement: string | null;
  /** The lines that the writer has unticked. */
  readonly unticked: ReadonlySet<string>;
}

/** It outlasts the panel, so a search is still there after a look at another. */
const useSearch = create<SearchState>(() => ({
  query: { text: "", scope: "dialogue" },
  replacement: null,
  unticked: new Set(),
}));
const ask = (change: Partial<Query>): void =>
  useSearch.setState(({ query }) => ({ query: { ...query, ...change }, unticked: new Set() }));

const SCOPES = [
  { value: "dialogue", label: "Dialogue and choices" },
  { value: "script", label: "All of the script" },
] as const;

function HitRow({ story, hit, query }: { story: Story; hit: Hit; query: Query }) {
  const { replacement, unticked } = useSearch();
  const key = keyOf(hit);
  const canReplace = replacement !== null && !isPythonScriptPath(hit.file);
  const character = symbolsOf(story).characters.get(hit.who ?? "");
  const label = hit.section.statements.find((statement) => statement.kind === "label")?.label.name;
  const toggle = (): void => useSearch.setState({ unticked: toggled(unticked, key) });
  return (
    <ListRow
      wrap
      title={
        <Excerpt
          text={hit.text}
          matches={matchesIn(hit, query, replacement ?? "")}
          isReplaced={canReplace && !unticked.has(key)}
        />
      }
      detail={[character && nameOf(character), label, `${hit.file}:${hit.line}`]
        .filter(Boolean)
        .join(" · ")}
      trailing={
        canReplace && (
          <input
            type="checkbox"
            className="search-tick"
            aria-label={`Replace in ${hit.file}, line ${hit.line}`}
            checked={!unticked.has(key)}
            onChange={toggle}
          />
        )
      }
      onClick={() =>
        reveal(hit, { tab: hit.prose && !isTranslationPath(hit.file) ? undefined : "script" })
      }
    />
  );
}

const TOO_SLOW =
  "That pattern repeats a group that itself repeats, which could freeze the page. Write [\\w ]+ in place of (\\w+ ?)+.";

function search(story: Story, query: Query): { hits: Hit[]; fault: string | null } {
  if (query.regex && mayNeverFinish(query.text)) return { hits: [], fault: TOO_SLOW };
  try {
    return { hits: searchStory(story, query), fault: null };
  } catch (error) {
    return { hits: [], fault: messageOf(error) };
  }
}

function NoHits({ isAsked, elsewhere }: { isAsked: boolean; elsewhere: number }) {
  if (!isAsked)
    return (
      <EmptyState icon={Search} title="Search the whole story">
        Each replacement shows here before it is made.
      </EmptyState>
    );
  if (elsewhere === 0) return <EmptyState icon={Search} title="Nothing found" />;
  const widen = <Button onClick={() => ask({ scope: "script" })}>Search all of the script</Button>;
  return (
    <EmptyState icon={Search} title="Nothing found in dialogue or choices" action={widen}>
      It is in {counted(elsewhere, "other line")}, such as names, screens, comments or code.
    </EmptyState>
  );
}

/** Gives Find the keyboard, so that typing replaces the last search. */
export function selectQuery(): void {
  const field = document.querySelector<HTMLInputElement>(".search-form input");
  field?.focus();
  field?.select();
}

export default function SearchPanel() {
  const session = useSession();
  const story = useSettledStory();
  const { query, replacement, unticked } = useSearch();
  const asked = useDeferredValue(query);
  const { hits, fault } = useMemo(() => search(story, asked), [story, asked]);
  // Players also read text that is in code, such as a character's name or a screen's.
  const elsewhere = useMemo(
    () =>
      asked.scope === "dialogue" && hits.length === 0
        ? search(story, { ...asked, scope: "script" }).hits.length
        : 0,
    [story, asked, hits],
  );
  useEffect(selectQuery, []);
  const isChosen = (hit: Hit): boolean =>
    !isPythonScriptPath(hit.file) && (unticked.size === 0 || !unticked.has(keyOf(hit)));
  const chosen = replacement === null ? 0 : hits.filter(isChosen).length;
  const replace = (): void => {
    const count = session.run((draft) =>
      replaceHits(
        draft,
        searchStory(draft.story, query).filter(isChosen),
        query,
        replacement ?? "",
      ),
    );
    toast(`Replaced ${counted(count, "match", "matches")}.`, { tone: "success" });
  };
  const replaceField = useRef<HTMLInputElement>(null);
  const toggleReplacing = (): void => {
    flushSync(() => useSearch.setState({ replacement: replacement === null ? "" : null }));
    if (query.text) replaceField.current?.focus();
  };
  const option = (
    key: "matchCase" | "wholeWord" | "regex" | "translations",
    icon: typeof Regex,
    label: string,
  ): ReactNode => (
    <IconButton
      size="small"
      icon={icon}
      label={label}
      pressed={Boolean(query[key])}
      onClick={() => ask({ [key]: !query[key] })}
    />
  );
  return (
    <>
      <PanelHeader title="Search">
        {option("matchCase", CaseSensitive, "Match case")}
        {option("wholeWord", WholeWord, "Whole words")}
        {option("regex", Regex, "Regular expression")}
        {story.files.some(({ path }) => isTranslationPath(path)) &&
          option("translations", Languages, "Include translations")}
      </PanelHeader>
      <div className="search-form stack padded">
        <div className="row">
          <TextField
            className="grow"
            label="Find"
            hideLabel
            placeholder="Find…"
            type="search"
            error={fault}
            value={query.text}
            onChange={(text) => ask({ text })}
          />
          {session.canEdit && (
            <IconButton
              icon={Replace}
              label="Replace"
              pressed={replacement !== null}
              onClick={toggleReplacing}
            />
          )}
        </div>
        {replacement !== null && (
          <TextField
            ref={replaceField}
            label="Replace with"
            hideLabel
            placeholder="Replace with…"
            value={replacement}
            onChange={(text) => useSearch.setState({ replacement: text })}
          />
        )}
        {replacement !== null && (
          <Checkbox
            label="Keep capitals"
            checked={Boolean(query.keepCase)}
            onChange={(keepCase) => useSearch.setState({ query: { ...query, keepCase } })}
          />
        )}
        <Select
          label="Where"
          hideLabel
          options={SCOPES}
          value={query.scope}
          onChange={(scope) => ask({ scope })}
        />
        <div className="row">
          <span className="muted grow" role="status">
            {asked.text && !fault && counted(hits.length, "line")}
          </span>
          {replacement !== null && (
            <Button
              size="small"
              variant="primary"
              disabled={chosen === 0}
              onClick={() => attempt(() => askIfRisky(replace))}
            >
              Replace in {counted(chosen, "line")}
            </Button>
          )}
        </div>
      </div>
      {hits.length > 0 ? (
        <VirtualList label="Results" items={hits} rowHeight={64}>
          {(hit) => <HitRow story={story} hit={hit} query={asked} />}
        </VirtualList>
      ) : (
        !fault && <NoHits isAsked={asked.text !== ""} elsewhere={elsewhere} />
      )}
    </>
  );
}
