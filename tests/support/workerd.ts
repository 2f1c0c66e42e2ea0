import { tmpdir } from "node:os";
import { run } from "../../scripts/_run.ts";
import { type Server, startServer } from "./server.ts";

const VERSION = "1.20261211.1";
const WRANGLER_CONFIG = new URL("../../examples/cloudflare/wrangler.jsonc", import.meta.url);
const compatibilityDate = /"compatibility_date": "(.*)"/.exec(Deno.readTextFileSync(WRANGLER_CONFIG))![1];

let located: Promise<string> | undefined;

/** npx fetches it. In the import map, every `deno task` on a fresh machine would download its 150 MB. */
function locateProgram(): Promise<string> {
  const script = `node -p "require(fs.realpathSync('$(command -v workerd)') + '/../..').default"`;
  return located ??= run("npx", ["-y", "-p", `workerd@${VERSION}`, "-c", script], { cwd: tmpdir() }).then((path) =>
    path.trim()
  );
}

// Its outbound network allows no address, so the worker can only answer.
const configOf = (v8Flags: readonly string[]): string =>
  `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "${compatibilityDate}",
    )),
    (name = "internet", network = (allow = [])),
  ],
  v8Flags = ${JSON.stringify(v8Flags)},
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

/** Runs a bundled module, whose default export is `{ fetch }`, in Cloudflare's runtime. Stop it in a `finally`. */
export async function startWorkerd(code: string, v8Flags: readonly string[] = []): Promise<Server> {
  const folder = Deno.makeTempDirSync();
  try {
    Deno.writeTextFileSync(`${folder}/worker.js`, code);
    Deno.writeTextFileSync(`${folder}/config.capnp`, configOf(v8Flags));
    return await startServer(
      await locateProgram(),
      ["serve", `${folder}/config.capnp`, "--control-fd=1"],
      /"port":(\d+)\}/,
    );
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
