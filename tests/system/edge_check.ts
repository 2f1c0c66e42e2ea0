// The edge service in real servers: under `deno serve`, and bundled by esbuild in workerd.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { MapGen } from "gloam";
import service from "gloam/edge";
import { bundle } from "../../scripts/_bundle.ts";
import { ROOT } from "../../scripts/_files.ts";
import { LOOPBACK_URL, startDenoServe, startServer } from "../support/server.ts";
import { startWorkerd } from "../support/workerd.ts";

const ENTRY = "lib/host/edge/mod.ts";
const edge = await bundle({ path: ENTRY });

const QUERIES = [
  ...Object.keys(MapGen.generators).map((kind) => `/map?seed=ember&kind=${kind}`),
  "/map?seed=7&kind=island&width=256&height=256",
  `/map?seed=${encodeURIComponent("</title>\r\n龍🐉")}%ff&width=5&height=5`,
  "/chunk?seed=ember&x=-3&y=2147483647",
  "/chunk?seed=ember&kind=overland&x=1",
].flatMap((query) => ["json", "text", "ansi", "html", "png", "xp"].map((format) => `${query}&format=${format}`));

const REQUESTS = [
  ...[...QUERIES, "/", "/nothing", "/map?width=257"].map((path) => [path, "GET"]),
  ...["HEAD", "OPTIONS", "POST"].map((method) => ["/map?seed=1", method]),
];

/** The server gives the status, the headers and the bytes that the handler gives in this process. */
async function assertServes(server) {
  try {
    for (const [path, method] of REQUESTS) {
      const request = () => new Request(server.origin + path, { method, headers: { "accept-encoding": "identity" } });
      const [actual, expected] = [await fetch(request()), await service.fetch(request())];
      deepEqual([actual.status, await actual.bytes()], [expected.status, await expected.bytes()], `${method} ${path}`);
      for (const [name, value] of expected.headers) {
        equal(actual.headers.get(name), value, `${name} of ${method} ${path}`);
      }
    }
    // This time the server may compress, and so weaken the tag.
    const followed = await fetch(`${server.origin}/map?format=text`);
    match(followed.url, /\/map\?format=text&seed=\w+$/);
    match(await followed.text(), /^([#.]{80}\n){50}$/);
    equal((await fetch(followed.url, { headers: { "if-none-match": followed.headers.get("etag") } })).status, 304);
  } finally {
    await server.stop();
  }
}

Deno.test("the bundle is at most 70 KB, and needs neither Node nor Deno", () => {
  ok(edge.gzipped <= 70_000, `${edge.gzipped} bytes`);
  equal(edge.code.match(/["']node:|\b(Deno|process)\.|\brequire\(/g), null);
});

Deno.test("deno serve, with no permissions", async () => assertServes(await startDenoServe(ROOT + ENTRY)));

Deno.test("workerd", async () => assertServes(await startWorkerd(edge.code)));

Deno.test("the Cloudflare example, in workerd", async () => {
  await assertServes(await startWorkerd((await bundle({ path: "examples/cloudflare/worker.ts" })).code));
});

Deno.test("the Deno Deploy example, with its own configuration", async () => {
  const folder = `${ROOT}examples/deno_deploy/`;
  const { entrypoint } = JSON.parse(Deno.readTextFileSync(`${folder}deno.json`)).deploy.runtime;
  const args = ["run", "--allow-net", "--config", `${folder}deno.json`, folder + entrypoint];
  await assertServes(await startServer(Deno.execPath(), args, LOOPBACK_URL, { DENO_SERVE_ADDRESS: "tcp:127.0.0.1:0" }));
});
