/**
 * Serves levels and endless worlds over HTTP. It is a standard `fetch` handler for Cloudflare Workers, Deno Deploy,
 * `deno serve` and Bun. It keeps no state: the URL alone decides the answer, so any cache or any machine can give it.
 *
 * @module
 */
import { make, type Service } from "./_service.ts";

export { KINDS as generators } from "../render/_levels.ts";
export { type Cells, withCells } from "./_chunks.ts";
export { type QueryCodec, withQuery } from "./_own_query.ts";
export type { LevelCodec } from "./_encoders.ts";
export type { Options } from "./_settings.ts";
export { make, type Service };

/**
 * The service with the library's own generators and worlds, ready to deploy: `export { default } from "gloam/edge"`.
 *
 * ```ts
 * import service from "gloam/edge";
 * const response = await service.fetch(new Request("http://localhost/map?seed=ember&kind=arena&width=5&height=5&format=text"));
 * await response.text(); // => "#####\n#...#\n#...#\n#...#\n#####\n"
 * ```
 */
const service: Service = /* @__PURE__ */ make();
export default service;
