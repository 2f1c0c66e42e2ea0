import { match, strictEqual as equal } from "node:assert/strict";
import { ROOT } from "../../scripts/_files.ts";
import { openTerminal, shellCommand } from "../support/tmux.ts";

Deno.test("OpenSSH's client plays a program that an ssh2 server runs", async () => {
  // The server's own terminal must not count.
  using server = openTerminal({ env: { NO_COLOR: "1", TERM: "dumb" } });
  const probe = `${ROOT}tests/support/ssh_probe.ts`;
  server.run(shellCommand(Deno.execPath(), "run", "--no-check", "--no-lock", "-A", `--config=${ROOT}deno.json`, probe));
  const [, port] = /port (\d+) of/.exec(await server.waitFor(/port \d+ of/));

  using player = openTerminal({ width: 70, height: 20, env: { TERM: "xterm-256color" } });
  const settings = ["StrictHostKeyChecking=no", "UserKnownHostsFile=/dev/null", "PubkeyAuthentication=no"];
  const ssh = shellCommand("ssh", "-F", "/dev/null", ...settings.map((text) => `-o${text}`), "-p", port, "127.0.0.1");
  player.run(ssh);
  await player.waitFor("70x20 last=.");
  match(player.screen({ colors: true }), /38;5;208m70x20/);
  player.press("C-Up");
  player.resize(90, 30);
  await player.waitFor("90x30 last=ctrl+up.");
  player.press("q");
  await server.waitFor("quit after q");
  await player.waitFor("closed");
  equal(player.query("#{alternate_on} #{cursor_flag} #{mouse_any_flag}"), "0 1 0");

  player.run(ssh);
  await player.waitFor("90x30 last=.");
  // The client drops the connection for a tilde and a dot at the start of a line.
  player.type("\r");
  await player.waitFor("last=enter.");
  player.type("~.");
  await server.waitFor("hangup after enter");
});
