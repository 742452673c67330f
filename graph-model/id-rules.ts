import { memoized } from "./collections.ts";
import { gameRelease, mayBeBefore } from "./game-release.ts";
import { VERSION_FILE } from "./releases.ts";
import { shortDigest } from "./short-digest.ts";
import { configSource, perFile, perSection, type Story } from "./story.ts";
import { walk } from "./walk.ts";

/** How the engine makes a line's id, where its releases differ. */
export interface IdRules {
  /** From 8.5.1, a `voice` or `nvl clear` before a line is no part of its id. */
  readonly sayOnly: boolean;
  /** Before 7.6 and 8.1, every kind of whitespace in a line counts as a plain space. */
  readonly collapseAll: boolean;
  /** What `sayOnly` was decided by, to follow the word "by". */
  readonly evidence: string;
}

/** The hash in the id of some lines of code. */
export const digestOf = (codes: readonly string[]): string =>
  shortDigest(codes.length === 1 ? `${codes[0]}\r\n` : codes.map((code) => `${code}\r\n`).join(""));

const LEAD = /^(voice\s|nvl clear$)/;
const WIDE_SPACE = /[^\S \n\ufeff]/;
const MAY_TELL = new RegExp(`voice|nvl clear|${WIDE_SPACE.source}`);

/** A translation whose id could have been made from the code in its comments in only one way. */
interface Witness {
  /** The `voice` or `nvl clear` before its line. */
  readonly lead: string | null;
  readonly sayOnly: boolean;
  readonly keepsWhitespace: boolean;
}

const witnessesIn = perSection(({ text, statements }): Witness[] => {
  if (!text.includes("translate") || !MAY_TELL.test(text)) return [];
  return statements.flatMap((statement): Witness[] => {
    if (statement.kind !== "translate") return [];
    const body = text.slice(statement.span.lineEnd, statement.span.blockEnd);
    const codes = [...body.matchAll(/^ +# (.*)/gm)].map(([, code = ""]) => code);
    const [first = ""] = codes;
    const say = codes.at(-1) ?? "";
    const lead = codes.length > 1 && LEAD.test(first) && !LEAD.test(say) ? first : null;
    const keepsWhitespace = WIDE_SPACE.test(say);
    if (!lead && !keepsWhitespace) return [];
    const sayOnly = statement.id.includes(digestOf([say]));
    return sayOnly || statement.id.includes(digestOf(codes))
      ? [{ lead, sayOnly, keepsWhitespace }]
      : [];
  });
});
const witnessesOf = perFile(({ sections }) => sections.flatMap(witnessesIn));

const leadsIn = perSection(({ text, statements }) => {
  const leads: string[] = [];
  if (/voice|nvl clear|\{clear\}/.test(text))
    walk(
      statements.filter(({ kind }) => kind !== "translate"),
      ({ kind, span }) => {
        const code = text.slice(span.start, span.end);
        if (kind === "say" ? code.includes("{clear}") : LEAD.test(code))
          leads.push(kind === "say" ? "nvl clear" : code);
      },
    );
  return leads;
});
const leadsOf = perFile(({ sections }) => new Set(sections.flatMap(leadsIn)));

/**
 * What most translations say of `sayOnly`. One whose `voice` has left the script is not asked: it
 * has the id of a bare line under either rule.
 */
function sayOnlyByTranslations(
  { files }: Story,
  witnesses: readonly Witness[],
): boolean | undefined {
  const scripts = witnesses.length > 0 ? files.map(leadsOf).filter(({ size }) => size > 0) : [];
  const margin = witnesses
    .filter(({ lead }) => lead && scripts.some((leads) => leads.has(lead)))
    .reduce((sum, { sayOnly }) => sum + (sayOnly ? 1 : -1), 0);
  return margin === 0 ? undefined : margin > 0;
}

export const idRules = memoized((story: Story): IdRules => {
  const game = gameRelease(story);
  const known = game.stated ?? game.begunOn;
  const named =
    known?.source === "its template"
      ? known.source
      : `${known?.source} (${known?.release.join(".")})`;
  const byRelease = {
    sayOnly: !mayBeBefore(game, "8.5.1"),
    collapseAll: mayBeBefore(game, "8.1"),
    evidence: known ? named : "the current release, since nothing names another",
  };
  if (game.stated && game.stated.source !== VERSION_FILE) return byRelease;
  const witnesses = story.files.flatMap(witnessesOf);
  const sayOnly = sayOnlyByTranslations(story, witnesses);
  const collapseAll =
    byRelease.collapseAll && !sayOnly && !witnesses.some(({ keepsWhitespace }) => keepsWhitespace);
  if (sayOnly !== undefined)
    return { sayOnly, collapseAll, evidence: "the ids of its translations" };
  const setting = configSource(story, "tlid_only_considers_say");
  if (setting)
    return {
      sayOnly: setting === "True",
      collapseAll: false,
      evidence: "config.tlid_only_considers_say",
    };
  // A few loose scripts are no game made with today's launcher, which gives each game a name.
  if (!known && configSource(story, "name") === undefined)
    return {
      sayOnly: false,
      collapseAll,
      evidence: "the lack of a config.name, which every newer game has",
    };
  return { ...byRelease, collapseAll };
});

/** The choice in a sentence. */
export function describeIdRules({ sayOnly, collapseAll, evidence }: IdRules): string {
  const releases = sayOnly ? "8.5.1 and later" : collapseAll ? "8.0 and earlier" : "8.1 to 8.5.0";
  return `Lines get their ids as in Ren'Py ${releases}, going by ${evidence}.`;
}
