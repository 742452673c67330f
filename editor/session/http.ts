import type { ErrorBody } from "../../collab-server/protocol.ts";
import { UserError } from "../../graph-model/index.ts";
import { noteUnreachable } from "../ui/index.ts";

/** The server said no, or with status 0 could not be reached. The message is meant for the user. */
export class ApiError extends UserError {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** Whether no link that this browser holds opens the project. */
export const isAccessDenied = (error: unknown): error is ApiError =>
  error instanceof ApiError && [401, 403, 404].includes(error.status);

export const isUnreachable = (error: unknown): boolean =>
  error instanceof ApiError && error.status === 0;

function unreachable(): ApiError {
  noteUnreachable();
  return new ApiError(
    "The Forkline server cannot be reached. Check that it is running, then try again.",
    0,
  );
}

function failure(status: number, body: string): ApiError {
  try {
    return new ApiError((JSON.parse(body) as ErrorBody).error, status);
  } catch {
    // Not our server's answer, so a proxy's.
    return status >= 502
      ? unreachable()
      : new ApiError(`The server answered with status ${status}.`, status);
  }
}

export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => Promise.reject(unreachable()));
  if (!response.ok) throw failure(response.status, await response.text());
  return response;
}

export async function call<Result>(method: string, url: string, body?: object): Promise<Result> {
  const content = body && {
    body: JSON.stringify(body),
    headers: { "Content-Type": "application/json" },
  };
  const response = await request(url, { method, ...content });
  return response.status === 204 ? (undefined as Result) : response.json();
}

/** Told how much has been sent, from 0 to 1. */
export type OnProgress = (fraction: number) => void;

/** Uses XMLHttpRequest, because fetch does not report an upload's progress. */
export function upload<Result>(url: string, body: Blob, onProgress?: OnProgress): Promise<Result> {
  return new Promise((resolve, reject) => {
    const sending = new XMLHttpRequest();
    sending.open("POST", url);
    sending.setRequestHeader("Content-Type", "application/octet-stream");
    sending.upload.onprogress = ({ loaded, total }) => onProgress?.(total > 0 ? loaded / total : 1);
    sending.onerror = () => reject(unreachable());
    sending.onload = () =>
      sending.status < 300
        ? resolve(JSON.parse(sending.responseText))
        : reject(failure(sending.status, sending.responseText));
    sending.send(body);
  });
}
