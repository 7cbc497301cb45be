import { refusalInWords } from "./refusals";
import { session } from "./session";
import type { Fault, Page } from "./types";

const BASE = "/api/v1";
const TIMEOUT_MS = 15_000;
const UNREACHABLE = "Rootward does not answer.";
export const TOKEN_REFUSED = "Rootward did not accept that token.";

/** A failed request, in words for the user. `status` is 0 when nothing answered. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly faults: Fault[] = [],
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof RangeError && /time|date/i.test(error.message)) {
    return "That is not a date and time that Rootward can use.";
  }
  return error instanceof Error ? error.message : String(error);
}

export function get<T>(path: string): Promise<T> {
  return send<T>("GET", path);
}

/** Every item of a paged list. */
export async function list<T>(path: string, filters: Record<string, string> = {}): Promise<T[]> {
  const query = new URLSearchParams({ ...filters, limit: "1000" });
  const items: T[] = [];
  for (;;) {
    const page = await get<Page<T>>(`${path}?${query}`);
    items.push(...page.items);
    if (!page.next) {
      return items;
    }
    query.set("cursor", page.next);
  }
}

export async function send<T>(
  method: string,
  path: string,
  body?: object,
  moreHeaders: Record<string, string> = {},
): Promise<T> {
  const token = await session.freshToken();
  const headers = new Headers({ ...moreHeaders, Authorization: `Bearer ${token}` });
  if (body) {
    headers.set("Content-Type", "application/json");
  }
  let response: Response;
  let text: string;
  try {
    response = await fetch(BASE + path, {
      method,
      headers,
      body: body ? JSON.stringify(body) : null,
      cache: "no-store",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    text = await response.text();
  } catch {
    throw new ApiError(0, UNREACHABLE);
  }
  return answer<T>(response.status, text, token);
}

/** The body of a GET in the given media type. */
export async function fetchFile(path: string, type: string): Promise<Blob> {
  return (await open(path, type, null)).blob();
}

/** The bytes of an event stream, as they come. */
export async function openStream(
  path: string,
  signal: AbortSignal,
): Promise<ReadableStreamDefaultReader> {
  const { body } = await open(path, "text/event-stream", signal);
  return (body ?? new Blob().stream()).getReader();
}

async function open(path: string, type: string, signal: AbortSignal | null): Promise<Response> {
  const token = await session.freshToken();
  const headers = { Authorization: `Bearer ${token}`, Accept: type };
  const response = await fetch(BASE + path, { headers, signal, cache: "no-store" }).catch(() => {
    throw new ApiError(0, UNREACHABLE);
  });
  return response.ok ? response : answer(response.status, await response.text(), token);
}

/** Sends a file, and waits as long as it takes. Only XMLHttpRequest tells how much has been sent. */
export async function upload<T>(
  path: string,
  file: File | null,
  onProgress: (share: number) => void,
  method = "POST",
  headers: Record<string, string> = {},
): Promise<T> {
  const token = await session.freshToken();
  const request = new XMLHttpRequest();
  request.open(method, BASE + path);
  request.setRequestHeader("Authorization", `Bearer ${token}`);
  request.setRequestHeader("Content-Type", "application/octet-stream");
  for (const [name, value] of Object.entries(headers)) {
    request.setRequestHeader(name, value);
  }
  request.upload.onprogress = (event) => onProgress(event.loaded / Math.max(event.total, 1));
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(file);
  });
  if (request.status === 0) {
    const cutOff = "The upload was cut off. Is the file too large, or Rootward stopped?";
    throw new ApiError(0, file ? cutOff : UNREACHABLE);
  }
  return answer<T>(request.status, request.responseText, token);
}

function answer<T>(status: number, text: string, token: string | null): T {
  if (status >= 200 && status < 300) {
    return JSON.parse(text || "null") as T;
  }
  if (status === 401 && token === session.token) {
    session.signOut(TOKEN_REFUSED);
  }
  const { detail, title, errors } = problemIn(text);
  throw new ApiError(
    status,
    refusalInWords(detail ?? title ?? `Rootward answered with HTTP status ${status}.`, errors),
    errors,
  );
}

function problemIn(text: string): { detail?: string; title?: string; errors?: Fault[] } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
