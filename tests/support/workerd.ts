import workerd from "workerd";
import { type Server, startServer } from "./server.ts";

// The package is CommonJS, so its default export, the path of the program, lies one level down.
const { default: program, compatibilityDate } = workerd as unknown as { default: string; compatibilityDate: string };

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
    return await startServer(program, ["serve", `${folder}/config.capnp`, "--control-fd=1"], /"port":(\d+)\}/);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
