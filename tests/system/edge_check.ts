// The edge service in real servers: under `deno serve`, and bundled by esbuild in workerd.
// deno-lint-ignore-file no-import-prefix
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Hono } from "npm:hono@5.0.3";
import { mount } from "npm:hono@5.0.3/mount";
import service, { generators, make } from "gloam/edge";
import { bundle } from "../../scripts/_bundle.ts";
import { ROOT } from "../../scripts/_files.ts";
import { LOOPBACK_URL, startDenoServe, startServer } from "../support/server.ts";
import { startWorkerd } from "../support/workerd.ts";

const ENTRY = "lib/host/edge/mod.ts";
const edge = await bundle({ path: ENTRY });

const QUERIES = [
  ...Object.keys(generators).map((kind) => `/map?seed=ember&kind=${kind}&width=60&height=30`),
  "/map?seed=ember&kind=caves&hex=evenQ&locks=2",
  "/map?seed=ember&kind=bsp&corridorWidth=2&locks=3",
  "/map?seed=7&kind=island&width=256&height=256",
  `/map?seed=${encodeURIComponent("</title>\r\n龍🐉")}%ff&width=5&height=5`,
  "/chunk?seed=ember&x=-3&y=2147483647",
  "/chunk?seed=ember&kind=overland&x=1",
].flatMap((query) => ["json", "text", "ansi", "html", "png", "xp"].map((format) => `${query}&format=${format}`));

const REQUESTS = [
  ...[...QUERIES, "/map?seed=ember&kind=dungeon&format=tmj", "/gloam-flat.png", "/", "/nothing", "/map?width=257"].map((
    path,
  ) => [path, "GET"]),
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

Deno.test("the bundle writes Tiled maps without the readers of XML and zstd", () => {
  const inputs = [...edge.inputs.keys()];
  ok(inputs.includes("lib/formats/tiled/_encode.ts"));
  deepEqual(inputs.filter((input) => /xml|zstd/i.test(input)), []);
});

Deno.test("the bundle needs neither Node nor Deno", () => {
  equal(edge.code.match(/["']node:|\b(Deno|process)\.|\brequire\(/g), null);
});

Deno.test("deno serve, with no permissions", async () => assertServes(await startDenoServe(ROOT + ENTRY)));

Deno.test("workerd", async () => assertServes(await startWorkerd(edge.code)));

Deno.test("the Cloudflare example, in workerd", async () => {
  await assertServes(await startWorkerd((await bundle({ path: "examples/cloudflare/worker.ts" })).code));
});

Deno.test("the Deno Deploy example, with its own configuration", async () => {
  const folder = `${ROOT}examples/deno_deploy/`;
  const { org, runtime: { entrypoint } } = JSON.parse(Deno.readTextFileSync(`${folder}deno.json`)).deploy;
  ok(org, "Deno refuses a deploy block without an org");
  const args = ["run", "--allow-net", "--config", `${folder}deno.json`, folder + entrypoint];
  await assertServes(await startServer(Deno.execPath(), args, LOOPBACK_URL, { DENO_SERVE_ADDRESS: "tcp:127.0.0.1:0" }));
});

Deno.test("in Hono, under a prefix", async () => {
  const mounted = new Hono().all("/maps/*", mount(service.fetch));
  const prefixed = make({ basePath: "/maps" });
  const routed = new Hono().all("/maps/*", (context) => prefixed.fetch(context.req.raw));
  for (const app of [mounted, routed]) {
    const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen: () => {} }, app.fetch);
    try {
      const response = await fetch(`http://127.0.0.1:${server.addr.port}/maps/map?kind=caves`);
      const [, query] = /\/maps\/map(\?kind=caves&seed=\w+)$/.exec(response.url);
      deepEqual(
        await response.bytes(),
        await (await service.fetch(new Request(`http://localhost/map${query}`))).bytes(),
      );
    } finally {
      await server.shutdown();
    }
  }
});
