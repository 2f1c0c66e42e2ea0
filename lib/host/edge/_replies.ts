// The HTTP of the service: statuses, caching, CORS and safe headers.
import type { Format } from "../render/_formats.ts";
import type { Problem } from "./_query.ts";

/** A response before its method is considered. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
}

/** A file to send. */
export interface Content {
  readonly format: Format;
  readonly body: Uint8Array;
  /** Any text. A browser saves the file under a harmless form of it. */
  readonly name: string;
  readonly cacheControl: string;
}

const METHODS = "GET, HEAD, OPTIONS";

const MEDIA: Readonly<Record<Format, { readonly type: string; readonly extension: string }>> = {
  json: { type: "application/json", extension: "json" },
  text: { type: "text/plain; charset=utf-8", extension: "txt" },
  ansi: { type: "text/plain; charset=utf-8", extension: "ans" },
  html: { type: "text/html; charset=utf-8", extension: "html" },
  png: { type: "image/png", extension: "png" },
  xp: { type: "application/octet-stream", extension: "xp" },
  tmj: { type: "application/json", extension: "tmj" },
};

const ALWAYS = {
  "access-control-allow-origin": "*",
  "access-control-expose-headers": "etag, content-disposition",
  "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'",
  "x-content-type-options": "nosniff",
};

export function refusal(status: number, problem: Problem): Reply {
  const headers = { "content-type": MEDIA.json.type, "cache-control": "no-store" };
  const body = new TextEncoder().encode(`${JSON.stringify(problem)}\n`);
  return { status, headers: status === 405 ? { ...headers, allow: METHODS } : headers, body };
}

export function preflight(): Reply {
  const cors = {
    "access-control-allow-methods": METHODS,
    "access-control-allow-headers": "*",
    "access-control-max-age": "86400",
  };
  return { status: 204, headers: { allow: METHODS, ...cors } };
}

export function redirect(location: string): Reply {
  return { status: 302, headers: { location, "cache-control": "no-store" } };
}

/** A hash of the bytes and not of the query, so that it is still true after a generator of the user's has changed. */
async function tagOf(body: Uint8Array): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", body as BufferSource), 0, 16);
  return `"${Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("")}"`;
}

/** The entity tags in a header, or "*". A tag may hold commas, so the list cannot be split at them. */
function tagsIn(header: string): readonly string[] {
  return header.trim() === "*" ? ["*"] : header.match(/(W\/)?"[^"]*"/g) ?? [];
}

/** RFC 9110, 13.1.1. The comparison is strong, so a weak tag never matches. */
function failsIfMatch(request: Request, tag: string): boolean {
  const header = request.headers.get("if-match");
  return header !== null && !tagsIn(header).some((entry) => entry === "*" || entry === tag);
}

/** RFC 9110, 13.1.2. The comparison is weak: a server or a proxy that compresses puts `W/` before the tag. */
function isHeld(request: Request, tag: string): boolean {
  const held = tagsIn(request.headers.get("if-none-match") ?? "");
  return held.some((entry) => entry === "*" || entry === tag || entry === `W/${tag}`);
}

/** Conditions are tested in the order of RFC 9110, 13.2.2. Those on dates are ignored, since an answer has no date. */
export async function deliver(request: Request, { format, body, name, cacheControl }: Content): Promise<Reply> {
  const caching = { etag: await tagOf(body), "cache-control": cacheControl };
  if (failsIfMatch(request, caching.etag)) {
    return refusal(412, { error: `If-Match does not hold this answer's tag, which is ${caching.etag}` });
  }
  if (isHeld(request, caching.etag)) return { status: 304, headers: caching };
  const { type, extension } = MEDIA[format];
  const file = `${name.replace(/[^\w-]+/g, "-").slice(0, 100).replace(/-$/, "")}.${extension}`;
  const headers = { ...caching, "content-type": type, "content-disposition": `inline; filename="${file}"` };
  return { status: 200, headers, body };
}

export function toResponse(request: Request, { status, headers, body }: Reply): Response {
  const sent = request.method === "HEAD" ? undefined : body as BodyInit | undefined;
  const length = body && { "content-length": String(body.length) };
  return new Response(sent, { status, headers: { ...ALWAYS, ...headers, ...length } });
}
