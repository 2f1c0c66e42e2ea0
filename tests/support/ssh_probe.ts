// An SSH server on loopback for the checks, wired as docs/terminal.md shows. It prints its port, then each outcome.
import process from "node:process";
import ssh2 from "npm:ssh2@1.17.0";
import { Input, Text } from "gloam";
import * as Terminal from "gloam/terminal";

const program = {
  init: () => "",
  update: (last, event) => ({ state: Input.keyName(event) || last, quit: Input.keyName(event) === "q" }),
  view: (last, { width, height }) => Text.toCells({ markup: true })(`[#ff8700]${width}x${height} last=${last}.`),
};

function serve(session) {
  let pty = {};
  session.on("pty", (accept, _reject, info) => {
    pty = info;
    accept?.();
  });
  session.on("shell", async (accept) => {
    const channel = Object.assign(accept(), { columns: pty.cols, rows: pty.rows });
    session.on("window-change", (_accept, _reject, { cols, rows }) => {
      Object.assign(channel, { columns: cols, rows }).emit("resize");
    });
    const { state, reason } = await Terminal.run(program, { input: channel, output: channel, env: { TERM: pty.term } });
    console.log(`${reason} after ${state}`);
    channel.end();
  });
}

const server = new ssh2.Server(
  { hostKeys: [ssh2.utils.generateKeyPairSync("rsa", { bits: 2048 }).private] },
  (client) => {
    client.on("authentication", (context) => context.accept());
    client.on("session", (accept) => serve(accept()));
    client.on("error", (error) => console.log(error.message));
  },
);
server.listen(0, "127.0.0.1", () => console.log(`port ${server.address().port} of ${process.pid}`));
