// Bundles the playground, and serves it on loopback or writes it to a folder.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../../scripts/_bundle.ts";

const USAGE = `Usage: deno task playground [--port <number> | --out <folder>]
  --port  Serve at http://127.0.0.1:<number>/. The default is 8000, and 0 takes any free port.
  --out   Write the static files to a folder instead.`;

const TYPES: Readonly<Record<string, string>> = { html: "text/html", css: "text/css", js: "text/javascript" };

type Files = ReadonlyMap<string, string>;

async function build(): Promise<Files> {
  const read = (name: string): [string, string] => [name, Deno.readTextFileSync(new URL(name, import.meta.url))];
  // A classic script, unlike a module, also runs in a page that is opened from the disk.
  const { code } = await bundle({ path: "examples/playground/page/main.ts" }, { format: "iife" });
  return new Map([read("index.html"), read("style.css"), ["playground.js", code]]);
}

function respond(files: Files, request: Request): Response {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return new Response("Only GET and HEAD are served.\n", { status: 405, headers: { allow: "GET, HEAD" } });
  }
  const name = new URL(request.url).pathname.slice(1) || "index.html";
  if (!files.has(name)) return new Response("There is no such file.\n", { status: 404 });
  const type = `${TYPES[name.split(".")[1]]}; charset=utf-8`;
  return new Response(files.get(name), { headers: { "content-type": type, "cache-control": "no-cache" } });
}

async function main(args: string[]): Promise<void> {
  const options = { port: { type: "string" }, out: { type: "string" }, help: { type: "boolean" } } as const;
  const { port = "8000", out, help } = parseArgs({ args, options }).values;
  if (help) return console.log(USAGE);
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new RangeError(`--port must be a whole number from 0 to 65535, but got ${JSON.stringify(port)}`);
  }
  if (out === "") throw new RangeError("--out must name a folder");
  const files = await build();
  if (out !== undefined) {
    Deno.mkdirSync(out, { recursive: true });
    for (const [name, text] of files) Deno.writeTextFileSync(join(out, name), text);
    return console.log(`Wrote ${[...files.keys()].join(", ")} to ${out}`);
  }
  Deno.serve({
    hostname: "127.0.0.1",
    port: Number(port),
    onListen: ({ hostname, port }) => console.log(`The playground is at http://${hostname}:${port}/`),
  }, (request) => respond(files, request));
}

try {
  await main(Deno.args);
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  Deno.exitCode = 1;
}
