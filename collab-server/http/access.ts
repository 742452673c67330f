import { createHash } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";
import { parse } from "hono/utils/cookie";
import { HttpError, noSuchProject } from "../errors.ts";
import { ROLES, type Role, roleAllows } from "../protocol.ts";
import type { Link } from "../storage/link-table.ts";
import type { ProjectRow } from "../storage/project-table.ts";
import type { Store } from "../storage/store.ts";

/** A browser holds one cookie for each link that it has opened, named after the link. */
export const COOKIE_PREFIX = "forkline_";
const MOST_KEYS = 200;
/** A secret that tells one browser from another with the same link. */
export const BROWSER_COOKIE = "forkline-browser";

export const isLoopback = (host: string): boolean => /^(localhost$|127\.|\[?::1\]?$)/.test(host);

/** The addresses under which the server agrees to be reached. */
export class Addresses {
  private readonly names: ReadonlySet<string>;

  constructor(
    host: string,
    /** Given with --origin, as for a proxy. */
    readonly origins: readonly URL[],
  ) {
    const own = hostname().toLowerCase();
    this.names = new Set([
      "localhost",
      own,
      `${own}.local`,
      host.toLowerCase(),
      ...origins.map((url) => url.hostname),
    ]);
  }

  /**
   * The origin that the browser used. An unknown host name is refused, to prevent DNS rebinding. An
   * IP address cannot be rebound, so any is allowed.
   */
  originOf(headers: IncomingHttpHeaders): string {
    const scheme = headers["x-forwarded-proto"] === "https" ? "https" : "http";
    const written = `${scheme}://${headers.host}`;
    const url =
      /^[\w.:[\]-]+$/.test(headers.host ?? "") && URL.canParse(written) ? new URL(written) : null;
    if (!url || !(this.names.has(url.hostname) || isIP(url.hostname.replace(/^\[|\]$/g, ""))))
      throw new HttpError(
        403,
        "Forkline does not answer to this host name. Start it with --origin to add the name.",
      );
    return this.origins.find(({ host }) => host === url.host)?.origin ?? url.origin;
  }

  /** Refuses a request that another site's page made. Programs send no Origin. */
  checkOrigin(headers: IncomingHttpHeaders): void {
    const own = [this.originOf(headers), ...this.origins.map((url) => url.origin)];
    if (headers.origin !== undefined && !own.includes(headers.origin))
      throw new HttpError(403, "Forkline takes no requests from other sites.");
  }
}

export function keysOf({ authorization, cookie }: IncomingHttpHeaders): string[] {
  const bearer = /^Bearer (\S+)$/i.exec(authorization ?? "")?.[1];
  const cookies = Object.entries(parse(cookie ?? "")).filter(([name]) =>
    name.startsWith(COOKIE_PREFIX),
  );
  return bearer ? [bearer] : cookies.slice(-MOST_KEYS).map(([, key]) => key);
}

/**
 * Whose comments a request may change. Anyone may see this id, but only that browser, or that link,
 * can give it.
 */
export function personOf({ cookie }: IncomingHttpHeaders, link: Link): string {
  const secret = parse(cookie ?? "")[BROWSER_COOKIE];
  return secret ? createHash("sha256").update(secret).digest("hex").slice(0, 32) : link.id;
}

export async function requireLinks(store: Store, keys: readonly string[]): Promise<Link[]> {
  const links = await store.links.openedBy(keys);
  if (links.length > 0) return links;
  const advice =
    "Open the link that Forkline printed when it started, or ask the project's owner for a new one.";
  throw new HttpError(
    401,
    `You are not signed in, or your link has been revoked or has expired. ${advice}`,
  );
}

/** The link that gives the most rights in a project. */
export function bestLink(links: readonly Link[], project: string | null): Link | undefined {
  const fitting = links.filter((link) => link.project === null || link.project === project);
  return fitting.sort((a, b) => ROLES.indexOf(b.role) - ROLES.indexOf(a.role))[0];
}

export function requireRole(link: Link | undefined, needed: Role): void {
  if (link && roleAllows(link.role, needed)) return;
  throw new HttpError(
    403,
    needed === "owner" ? "Only the owner can do that." : `That needs the link of an ${needed}.`,
  );
}

export interface Admission {
  readonly link: Link;
  readonly row: ProjectRow;
}

/** A project that one has no link to looks like one that does not exist. */
export async function admit(
  store: Store,
  links: readonly Link[],
  id: string,
  { inTrash = false } = {},
): Promise<Admission> {
  const link = bestLink(links, id);
  const row = link && /^\w+$/.test(id) ? await store.projects.find("id", id) : undefined;
  if (!link || !row || (row.deleted !== null && !inTrash)) throw noSuchProject();
  return { link, row };
}
