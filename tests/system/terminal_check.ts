import { deepStrictEqual as deepEqual, doesNotMatch, match, ok, strictEqual as equal } from "node:assert/strict";
import { ROOT } from "../../scripts/_files.ts";
import { openTerminal, shellCommand, until } from "../support/tmux.ts";

const PROBE = `${ROOT}tests/support/terminal_probe.ts`;
const MODES = "#{alternate_on} #{cursor_flag} #{wrap_flag} #{mouse_any_flag} #{mouse_sgr_flag} #{pane_title}";

Deno.test("a session in tmux", async (t) => {
  const folder = Deno.makeTempDirSync();
  const bundle = `${folder}/probe.mjs`;
  // This runs esbuild, with Deno's own resolution of the import map and npm specifiers.
  const bundling = new Deno.Command(Deno.execPath(), { args: ["bundle", "-o", bundle, PROBE], cwd: ROOT }).outputSync();
  ok(bundling.success, new TextDecoder().decode(bundling.stderr));
  const deno = (...grants) => [Deno.execPath(), "run", "--no-check", `--config=${ROOT}deno.json`, ...grants, PROBE];
  const runtimes = { Deno: deno, Node: () => ["node", bundle] };
  for (const [name, command] of Object.entries(runtimes)) await t.step(name, (t) => checkRuntime(t, command));
  Deno.removeSync(folder, { recursive: true });
});

/** Starts the probe, and gives its process id and a check that it ends with a status and the terminal as it was. */
async function start(terminal, words) {
  const before = terminal.query(MODES);
  Deno.writeTextFileSync(
    `${terminal.folder}/run.sh`,
    `stty -g > before; echo "earlier output"; ${
      shellCommand(...words)
    }; code=$?; stty -g > after; echo "status $code."`,
  );
  terminal.run("sh run.sh");
  const pid = Number(/probe (\d+)/.exec(await terminal.waitFor(/probe \d+ 80x24/))[1]);
  equal(terminal.query(MODES), "1 0 0 1 1 Probe 龍");
  const ends = async (status, message = "") => {
    await terminal.waitFor(/status \d+\./);
    const shown = terminal.tmux("capture-pane", "-p", "-J", "-S", "-");
    for (const text of ["earlier output", message, `status ${status}.`]) {
      ok(shown.includes(text), `no ${text}:\n${shown}`);
    }
    doesNotMatch(shown, /ticks=\d/);
    equal(terminal.query(MODES), before);
    equal(read(terminal, "after"), read(terminal, "before"));
  };
  return { pid, ends };
}

const read = (terminal, file) => Deno.readTextFileSync(`${terminal.folder}/${file}`);

async function checkRuntime(t, command) {
  await t.step("keys, mouse, paste, ticks, a resize and quitting, with no permission at all", async () => {
    using terminal = openTerminal();
    const { ends } = await start(terminal, command());
    const keys = {
      "Escape": "escape",
      "C-Up": "ctrl+up",
      "M-BSpace": "alt+backspace",
      "F5": "f5",
      "KP7": "7",
      "é": "é",
    };
    for (const [pressed, name] of Object.entries(keys)) {
      terminal.press(pressed);
      await terminal.waitFor(`last=${name}.`);
    }
    terminal.click(4, 9);
    await terminal.waitFor('"action":"release","button":"left","at":{"x":4,"y":9}');
    terminal.tmux("set-buffer", "q\nq", ";", "paste-buffer", "-p");
    await terminal.waitFor('{"kind":"paste","text":"q\\nq"}');
    terminal.press("t");
    await terminal.waitFor("ticks=5");
    for (const [width, height] of [[100, 30], [60, 10]]) {
      terminal.resize(width, height);
      const rows = (await terminal.waitFor(new RegExp(`${width}x${height} ticks=5[^]*#\n$`))).trimEnd().split("\n");
      deepEqual([rows.length, rows.at(-1)], [height, "#".padStart(width)]);
    }
    terminal.press("q");
    await ends(0, "ended by quit");
  });

  const endings = [
    ["Ctrl-C", "C-c", 130, "ended by interrupt"],
    ["SIGINT", "SIGINT", 130, "ended by interrupt"],
    ["SIGTERM", "SIGTERM", 143, "ended by terminate"],
    ["an exception in update", "u", 1, "thrown in update"],
    ["an exception in a timer", "a", 1, "thrown in a timer"],
    ["an unhandled rejection", "r", 1, "rejected elsewhere"],
    ["process.exit", "x", 7],
  ];
  for (const [name, cause, status, message] of endings) {
    await t.step(`the terminal is restored after ${name}`, async () => {
      using terminal = openTerminal();
      const { pid, ends } = await start(terminal, command());
      if (cause.startsWith("SIG")) Deno.kill(pid, cause);
      else terminal.press(cause);
      await ends(status, message);
    });
  }

  await t.step(
    "saving and logging need only leave to write those files, and colours follow the environment",
    async () => {
      using terminal = openTerminal({ env: { COLORTERM: "truecolor" } });
      const { ends } = await start(terminal, [
        ...command("--allow-write=saved.txt,probe.log", "--allow-env=COLORTERM"),
        "--log=probe.log",
      ]);
      match(terminal.screen({ colors: true }), /38;2;255;135;0m#/);
      terminal.press("s");
      await ends(0);
      equal(read(terminal, "saved.txt"), "saved");
      match(
        read(terminal, "probe.log"),
        /Z ANSI \\u001b\[\?1049h[^]*Z EVENTS \{ kind: 'key', key: 's'[^]*INFO ended by quit/,
      );
    },
  );

  await t.step("a stopped program gives the shell its terminal, and takes it back after fg", async () => {
    using terminal = openTerminal();
    const shellModes = terminal.query(MODES);
    const modesBecome = (modes) => until(modes, () => terminal.query(MODES), (found) => found === modes);
    terminal.run(`exec bash --norc`);
    await terminal.waitFor(/bash --norc\n.*[$#]/);
    terminal.run(shellCommand(...command()));
    const pid = Number(/probe (\d+)/.exec(await terminal.waitFor(/probe \d+ 80x24/))[1]);
    const gameModes = terminal.query(MODES);
    const stop = async (signal) => {
      Deno.kill(pid, signal);
      await until("the stop", () => terminal.query("#{pane_current_command}"), (name) => name === "bash");
    };
    for (const [signal, width, key] of [["SIGTSTP", 100, "b"], ["SIGSTOP", 90, "c"], ["SIGTSTP", 80, "d"]]) {
      await stop(signal);
      if (signal === "SIGTSTP") await modesBecome(shellModes);
      terminal.resize(width, 24);
      terminal.run(key === "d" ? "bg; sleep 0.3; fg" : "fg");
      await terminal.waitFor(`probe ${pid} ${width}x24`);
      await modesBecome(gameModes);
      terminal.press(key);
      await terminal.waitFor(`last=${key}.`);
    }
    await stop("SIGTSTP");
    terminal.run("kill %1");
    await terminal.waitFor("ended by terminate");
    await modesBecome(shellModes);
  });

  await t.step("a combining mark in the last column stays on its letter", async () => {
    using terminal = openTerminal();
    await start(terminal, command());
    terminal.press("m");
    const rows = (await terminal.waitFor(/last=m[^]*o/)).trimEnd().split("\n");
    deepEqual([rows.length, ...rows.slice(-4).map((row) => row.trim())], [
      24,
      "ae\u0301",
      "aก\u0e35",
      "a龍\u0301",
      "ao\u0302\u0323",
    ]);
    equal(terminal.query("#{wrap_flag}"), "0");
  });

  await t.step("GNU screen gets colours that it can show, whichever variables may be read", async () => {
    for (const grant of ["--allow-env", "--allow-env=TERM,COLORTERM"]) {
      using terminal = openTerminal({ env: { COLORTERM: "truecolor", TERM: "xterm-256color", TMUX: "" } });
      // With autodetach off, screen ends when its terminal is closed.
      Deno.writeTextFileSync(`${terminal.folder}/screenrc`, "autodetach off\nterm screen\n");
      terminal.run(`SCREENDIR="$PWD" ${shellCommand("screen", "-U", "-c", "screenrc", ...command(grant))}`);
      await terminal.waitFor(/probe \d+[^]*#\n$/);
      match(terminal.screen({ colors: true }), /38;5;208m#/);
      terminal.press("q");
      await terminal.waitFor("screen is terminating");
    }
  });

  await t.step("the program can still save when its window is closed", async () => {
    using terminal = openTerminal();
    await start(terminal, [...command("--allow-write=probe.log"), "--log=probe.log"]);
    terminal.tmux("new-window", "sh", ";", "kill-window", "-t", ":0");
    await until("the last line", () => read(terminal, "probe.log"), (log) => log.includes("INFO ended by hangup"));
  });

  await t.step("a logger refuses to write over the screen", async () => {
    using terminal = openTerminal({ width: 200 });
    terminal.run(`${shellCommand(...command("-A"), "--log=/dev/tty")}; echo "status $?."`);
    match(await terminal.waitFor(/status \d|ticks=/), /file must be a file rather than a terminal/);
  });

  await t.step("with no terminal it says so in one line", async () => {
    using terminal = openTerminal();
    const line = shellCommand(...command());
    Deno.writeTextFileSync(
      `${terminal.folder}/run.sh`,
      `${line} < /dev/null; echo "status $?."; ${line} > out; echo done.`,
    );
    terminal.run("sh run.sh");
    const shown = await terminal.waitFor("done.");
    match(shown, /This program needs a terminal, but its input is a pipe or a file.\nended by noTerminal\nstatus 1\./);
    match(shown, /This program needs a terminal, but its output is a pipe or a file.\ndone/);
    equal(read(terminal, "out"), "ended by noTerminal\n");
  });
}
