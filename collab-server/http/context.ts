import type { HttpBindings } from "@hono/node-server";
import type { Context, MiddlewareHandler } from "hono";
import * as v from "valibot";
import { UserError } from "../../graph-model/index.ts";
import { HttpError } from "../errors.ts";
import type { ProjectInfo, Role } from "../protocol.ts";
import type { Room } from "../rooms/room.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { EngineRuns } from "../sdk/index.ts";
import { type Services, tidyName } from "../services.ts";
import type { Link } from "../storage/link-table.ts";
import {
  type Addresses,
  type Admission,
  admit,
  bestLink,
  personOf,
  requireRole,
} from "./access.ts";

export interface Site extends Services {
  readonly rooms: Rooms;
  readonly addresses: Addresses;
  /** The built editor's folder. */
  readonly editor: string;
  /** The folder of what is kept for this machine alone, such as where its SDK is. */
  readonly data: string;
  readonly engines: EngineRuns;
  /** How others reach this server, given how the owner did. Null if they cannot. */
  sharedOrigin(origin: string): string | null;
}

export interface Env {
  Bindings: HttpBindings;
  Variables: { site: Site; origin: string; links: Link[] } & Admission;
}

export type Call = Context<Env>;

export const ownerOnly: MiddlewareHandler<Env> = (c, next) => {
  requireRole(bestLink(c.var.links, null), "owner");
  return next();
};

/** Guards a route of the project named by `:id`. */
export function needs(role: Role, options: { inTrash?: boolean } = {}): MiddlewareHandler<Env> {
  return async (c, next) => {
    const { link, row } = await admit(
      c.var.site.store,
      c.var.links,
      c.req.param("id") ?? "",
      options,
    );
    requireRole(link, role);
    c.set("link", link);
    c.set("row", row);
    await next();
  };
}

export const inRoom = <Result>(c: Call, work: (room: Room) => Promise<Result>): Promise<Result> =>
  c.var.site.rooms.withRoom(c.var.row.id, work);

export function infoOf(c: Call, { link, row }: Admission): ProjectInfo {
  const { id, name, created, updated, deleted, folder } = row;
  const { role, language } = link;
  return {
    id,
    name,
    role,
    language,
    person: personOf(c.env.incoming.headers, link),
    created,
    updated,
    deleted,
    linked: folder !== null,
    folder: role === "owner" ? folder : null,
  };
}

/**
 * The request's body, piece by piece. A length that is declared too large is refused before any is
 * read.
 */
export async function* bodyOf(c: Call, limit: number): AsyncIterable<Uint8Array> {
  const shown =
    limit < 2 ** 20 ? `${Math.floor(limit / 2 ** 10)} KiB` : `${Math.floor(limit / 2 ** 20)} MiB`;
  const tooLarge = (): HttpError =>
    new HttpError(413, `That is too large to send. The limit is ${shown}.`);
  if (Number(c.req.header("content-length")) > limit) throw tooLarge();
  let size = 0;
  for await (const piece of c.env.incoming.iterator({ destroyOnReturn: false })) {
    size += piece.length;
    if (size > limit) throw tooLarge();
    yield piece;
  }
}

export async function jsonOf<Shape extends v.ObjectEntries>(
  c: Call,
  shape: Shape,
  limit = c.var.site.limits.jsonBytes,
): Promise<v.InferOutput<v.ObjectSchema<Shape, undefined>>> {
  const pieces: Uint8Array[] = [];
  for await (const piece of bodyOf(c, limit)) pieces.push(piece);
  const schema = v.pipe(v.string(), v.parseJson(), v.object(shape));
  const { issues, output } = v.safeParse(schema, Buffer.concat(pieces).toString() || "{}");
  if (issues)
    throw new UserError(
      `The request's ${v.getDotPath(issues[0]) ?? "body"} is wrong. ${issues[0].message}.`,
    );
  return output as never;
}

export const LINE = v.pipe(
  v.string(),
  v.transform((text) => tidyName(text)),
);
export const NAME = v.pipe(LINE, v.nonEmpty("A name cannot be empty"));
