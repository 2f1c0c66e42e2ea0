// An SSH server on loopback for the checks, running the example in docs/terminal.md. It prints its port, then each outcome.
import process from "node:process";
import ssh2 from "npm:ssh2@1.17.0";
import { Input, Text } from "gloam";
import * as Terminal from "gloam/terminal";

const program = {
  init: () => "",
  update: (last, event) => ({ state: Input.keyName(event) || last, quit: Input.keyName(event) === "q" }),
  view: (last, { width, height }) => Text.toCells({ markup: true })(`[#ff8700]${width}x${height} last=${last}.`),
};

const manual = Deno.readTextFileSync(new URL("../../docs/terminal.md", import.meta.url));
const [, example] = /```js\n(function serve[^`]*)```/.exec(manual);
const save = (state, reason) => console.log(`${reason} after ${state}`);
const serve = new Function("Terminal", "program", "save", `return ${example}`)(Terminal, program, save);

const server = new ssh2.Server(
  { hostKeys: [ssh2.utils.generateKeyPairSync("rsa", { bits: 2048 }).private] },
  (client) => {
    client.on("authentication", (context) => context.accept());
    client.on("session", (accept) => serve(accept()));
    client.on("error", (error) => console.log(error.message));
  },
);
server.listen(0, "127.0.0.1", () => console.log(`port ${server.address().port} of ${process.pid}`));
