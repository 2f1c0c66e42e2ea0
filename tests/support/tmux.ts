// Drives real programs in a real terminal. Each terminal is a tmux server of its own, so nobody else's is touched.
import { fail } from "node:assert/strict";

const PATIENCE_MS = 30_000;
const POLL_MS = 40;

/** Words as one shell command. */
export const shellCommand = (...words: string[]) => words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");

/** Polls until `read` gives something that passes `test`, and gives that. */
export async function until<A>(what: string, read: () => A | Promise<A>, test: (value: A) => boolean) {
  for (const deadline = Date.now() + PATIENCE_MS;; await new Promise((resolve) => setTimeout(resolve, POLL_MS))) {
    const value = await read();
    if (test(value)) return value;
    if (Date.now() > deadline) fail(`gave up waiting for ${what}; the last seen was:\n${value}`);
  }
}

/**
 * Opens a terminal with a shell in it, in an empty folder. Declare it with `using`, so that it is closed.
 * `env` adds to the shell's variables.
 */
export function openTerminal({ width = 80, height = 24, env = {} as Record<string, string> } = {}) {
  const name = `gloam-${crypto.randomUUID()}`;
  const folder = Deno.makeTempDirSync({ prefix: "gloam-tmux-" });

  function tmux(...args: string[]) {
    const command = new Deno.Command("tmux", { args: ["-u", "-L", name, "-f", "/dev/null", ...args] });
    const { success, stdout, stderr } = command.outputSync();
    if (!success) fail(`tmux ${args.join(" ")}: ${new TextDecoder().decode(stderr)}`);
    return new TextDecoder().decode(stdout);
  }

  /** Presses keys by their tmux names, such as "Up", "C-c", "Escape" or "KP7". */
  const press = (...keys: string[]) => void tmux("send-keys", ...keys);
  /** Sends text or an escape sequence, byte for byte. */
  const type = (text: string) =>
    press("-H", ...Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16)));
  /** The text on the screen. With `colors`, it has SGR sequences in it. */
  const screen = ({ colors = false } = {}) => tmux("capture-pane", "-p", ...(colors ? ["-e"] : []));
  /** Expands a tmux format, such as "#{alternate_on}" or "#{pane_title}". */
  const query = (format: string) => tmux("display-message", "-p", format).trimEnd();

  const variables = Object.entries({ PS1: "$ ", NO_COLOR: "", ...env }).map((pair) => pair.join("="));
  tmux("new-session", "-d", "-x", `${width}`, "-y", `${height}`, "-c", folder, "env", ...variables, "sh");
  const socket = query("#{socket_path}");

  return {
    folder,
    tmux,
    press,
    type,
    screen,
    query,
    /** Types a line at the shell. */
    run: (line: string) => type(`${line}\r`),
    /** Presses and releases the left button on a cell, counted from 0. */
    click: (x: number, y: number) => type(`\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`),
    resize: (columns: number, rows: number) => void tmux("resize-window", "-x", `${columns}`, "-y", `${rows}`),
    /** Waits for text or a pattern to show, and gives the screen. */
    waitFor: (wanted: string | RegExp) =>
      until(`${wanted}`, screen, (text) => typeof wanted === "string" ? text.includes(wanted) : wanted.test(text)),
    [Symbol.dispose]() {
      tmux("kill-server");
      for (const path of [socket, folder]) {
        try {
          Deno.removeSync(path, { recursive: true });
        } catch (error) {
          if (!(error instanceof Deno.errors.NotFound)) throw error;
        }
      }
    },
  };
}
