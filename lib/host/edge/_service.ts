import { quote } from "../../core/_check.ts";
import type { Layout } from "../../core/_hex.ts";
import { fromRows } from "../../core/grid/mod.ts";
import { joinBytes } from "../../formats/_bytes.ts";
import { freshSeed } from "../_parameters.ts";
import { sheetOf, WRITERS } from "../render/_formats.ts";
import { deliver, preflight, redirect, refusal, type Reply, toResponse } from "./_replies.ts";
import { type Route, routesOf } from "./_routes.ts";
import { type Options, type Settings, settingsOf } from "./_settings.ts";

/**
 * What Cloudflare Workers, `deno serve` and Bun take as a module's default export. Its statuses are:
 *
 * - 200, with an `ETag` that is a hash of the body. Maps and chunks are `public`, `immutable` and have the `maxAge`. A
 *   seed is escaped in a page, and only its ASCII letters, digits, "_" and "-" appear in the file's name.
 * - 204 for `OPTIONS`, as in a CORS preflight.
 * - 302 for a valid query without a seed. The `Location` is relative, so it is right under any prefix that a router
 *   removes. With a `basePath` it is the whole path, so do not have both. The paths that `GET /` lists are likewise
 *   without a router's prefix.
 * - 304 if `If-None-Match` has the tag. That saves the transfer, but the map is still made.
 * - 400 for a wrong parameter, 404 for an unknown path, and 405 for a method other than `GET`, `HEAD` and `OPTIONS`.
 * - 412 if `If-Match` lacks the tag. A weak tag, which a compressing proxy may give you, never matches.
 * - 500 if a generator or a codec fails. The cause goes to `console.error`, and not to the client.
 *
 * Redirects and errors are `no-store`.
 */
export interface Service {
  /** Answers a request. It never rejects, and needs no `this`. */
  readonly fetch: (request: Request) => Promise<Response>;
}

/** The plain sheets that levels in tmj name, with a layout that has each. They lie beside /map, where a client looks. */
const SHEETS: readonly (readonly [string, Layout | undefined])[] = [
  ["gloam-square", undefined],
  ["gloam-pointy", "oddR"],
  ["gloam-flat", "oddQ"],
];

function sheet(request: Request, [name, hex]: typeof SHEETS[number], { types }: Settings): Promise<Reply> {
  const { bytes } = sheetOf({ names: fromRows([["floor"]]), options: { hex, types } });
  return deliver(request, { format: "png", body: bytes, name, cacheControl: "no-cache" });
}

function describe(request: Request, routes: ReadonlyMap<string, Route>): Promise<Reply> {
  const described = [...routes].map((
    [path, route],
  ) => [path, { example: `${path}?seed=ember&format=html`, ...route.describe() }]);
  const api = { name: "gloam", about: "Roguelike maps from a seed. Send GET.", routes: Object.fromEntries(described) };
  const body = new TextEncoder().encode(`${JSON.stringify(api, undefined, 2)}\n`);
  return deliver(request, { format: "json", body, name: "gloam", cacheControl: "no-cache" });
}

function generate(request: Request, url: URL, route: Route, { basePath, maxAge }: Settings): Reply | Promise<Reply> {
  const answer = route.answer(url.searchParams);
  if (answer._tag === "Left") return refusal(400, answer.left);
  if (answer.right === undefined) {
    url.searchParams.set("seed", freshSeed());
    // Without a base path, a router may have removed a prefix. A relative path keeps whatever prefix the client used.
    return redirect((basePath ? url.pathname : url.pathname.slice(1)) + url.search);
  }
  const { subject, format, scale } = answer.right;
  const body = WRITERS[format](subject, { scale });
  if (body._tag === "Left") throw new Error(body.left.message);
  const cacheControl = `public, max-age=${maxAge}, immutable`;
  return deliver(request, { format, body: joinBytes([...body.right]), name: subject.title, cacheControl });
}

/**
 * Makes a service with your own generators, codecs, worlds, limits or base path. Throws a RangeError for a bad option.
 * If a generator throws later, the error goes to `console.error` and the client gets a plain 500.
 *
 * ```ts
 * import { MapGen } from "gloam";
 * import * as Edge from "gloam/edge";
 * const service = Edge.make({ basePath: "/api", generators: { warren: (size) => MapGen.maze({ ...size, braid: 1 }) } });
 * (await service.fetch(new Request("http://localhost/api/map?seed=ember&kind=warren"))).status; // => 200
 * ```
 */
export function make(options: Options<unknown> = {}): Service {
  const settings = settingsOf(options);
  const routes = routesOf(settings);
  const { basePath } = settings;

  function reply(request: Request): Reply | Promise<Reply> {
    const { method } = request;
    const url = new URL(request.url);
    const route = routes.get(url.pathname);
    const wanted = SHEETS.find(([name]) => url.pathname === `${basePath}/${name}.png` && routes.has(`${basePath}/map`));
    if (!route && !wanted && url.pathname !== basePath && url.pathname !== `${basePath}/`) {
      return refusal(404, { error: `there is nothing at ${quote(url.pathname)}: ${basePath}/ describes the API` });
    }
    if (method === "OPTIONS") return preflight();
    if (method !== "GET" && method !== "HEAD") {
      return refusal(405, { error: `the method must be GET, HEAD or OPTIONS, but got ${quote(method)}` });
    }
    if (wanted) return sheet(request, wanted, settings);
    return route ? generate(request, url, route, settings) : describe(request, routes);
  }

  return {
    fetch: async (request) => {
      try {
        return toResponse(request, await reply(request));
      } catch (error) {
        console.error(error);
        return toResponse(
          request,
          refusal(500, { error: "the map could not be made: the server's log has the cause" }),
        );
      }
    },
  };
}
