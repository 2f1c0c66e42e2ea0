// Bundles an example for a browser, and serves it on loopback or writes it to a folder.
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../scripts/_bundle.ts";

export interface Site {
  /** The task that runs it. */
  readonly task: string;
  /** What it is called at the start of a sentence. */
  readonly title: string;
  readonly defaultPort: number;
  /** Files that are served as they are. */
  readonly files: readonly URL[];
  readonly script: {
    /** The name of the bundle. */
    readonly name: string;
    /** Its source, from the root of the checkout. */
    readonly entry: string;
    /** Wraps the code in a function of this name. A page on the disk can start a worker only from such a text. */
    readonly wrapper?: string;
  };
}

const TYPES: Readonly<Record<string, string>> = { html: "text/html", css: "text/css", js: "text/javascript" };

type Files = ReadonlyMap<string, string>;

function usage({ task, defaultPort }: Site): string {
  return `Usage: deno task ${task} [--port <number> | --out <folder>]
  --port  Serve at http://127.0.0.1:<number>/. The default is ${defaultPort}, and 0 takes any free port.
  --out   Write the static files to a folder instead.`;
}

async function build({ files, script }: Site): Promise<Files> {
  const read = (file: URL): [string, string] => [basename(file.pathname), Deno.readTextFileSync(file)];
  // A classic script, unlike a module, also runs in a page that is opened from the disk.
  const { code } = await bundle({ path: script.entry }, { format: "iife" });
  const text = script.wrapper ? `(function ${script.wrapper}() {${code}})();\n` : code;
  return new Map([...files.map(read), [script.name, text]]);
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

async function main(site: Site, args: string[]): Promise<void> {
  const options = { port: { type: "string" }, out: { type: "string" }, help: { type: "boolean" } } as const;
  const { port = String(site.defaultPort), out, help } = parseArgs({ args, options }).values;
  if (help) return console.log(usage(site));
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new RangeError(`--port must be a whole number from 0 to 65535, but got ${JSON.stringify(port)}`);
  }
  if (out === "") throw new RangeError("--out must name a folder");
  const files = await build(site);
  if (out !== undefined) {
    Deno.mkdirSync(out, { recursive: true });
    for (const [name, text] of files) Deno.writeTextFileSync(join(out, name), text);
    return console.log(`Wrote ${[...files.keys()].join(", ")} to ${out}`);
  }
  Deno.serve({
    hostname: "127.0.0.1",
    port: Number(port),
    onListen: ({ hostname, port }) => console.log(`${site.title} is at http://${hostname}:${port}/`),
  }, (request) => respond(files, request));
}

/** Does what the command line asks: serves the site, or writes it. */
export async function serveSite(site: Site): Promise<void> {
  try {
    await main(site, Deno.args);
  } catch (error) {
    console.error(`${(error as Error).message}\n${usage(site)}`);
    Deno.exitCode = 1;
  }
}
