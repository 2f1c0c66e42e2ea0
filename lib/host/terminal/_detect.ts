import process from "node:process";
import type { Size } from "../../core/rect.ts";
import type { ColorDepth } from "../../display/ansi/_palette.ts";
import type { OutputStream } from "./_streams.ts";

/** What an output can show. Pass it straight to `Ansi.render`. */
export interface Capabilities extends Size {
  /** How many colours to use. */
  readonly colors: ColorDepth;
  /** Whether it is a terminal that can move its cursor: not a pipe, a file or `TERM=dumb`. */
  readonly interactive: boolean;
}

/** What to examine. */
export interface DetectOptions {
  /** The default is standard output. */
  readonly output?: Pick<OutputStream, "isTTY" | "columns" | "rows">;
  /** The default is the process's environment, as far as it may be read. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

interface Runtime {
  readonly Deno?: {
    readonly permissions: { querySync?(request: { name: "env"; variable: string }): { state: string } };
  };
}

/** Returns a variable's value: undefined if it is unset, and null if it may not be read. */
type Environment = (name: string) => string | undefined | null;

const DEPTHS: readonly ColorDepth[] = ["none", "16", "256", "24bit"];
const USUAL_SIZE: Size = { width: 80, height: 24 };

/** Deno would stop to ask for a variable that is not granted, so it is not read. Two variables need no grant. */
function readVariable(name: string): string | undefined | null {
  const isFree = name === "NO_COLOR" || name === "FORCE_COLOR";
  const state = (globalThis as Runtime).Deno?.permissions.querySync?.({ name: "env", variable: name }).state;
  return isFree || (state ?? "granted") === "granted" ? process.env[name] : null;
}

/**
 * GNU screen passes on the outer terminal's COLORTERM, but version 4 garbles 24-bit colour. It always sets STY. tmux
 * may use the same names for TERM, above all a bare "screen", and sets TMUX.
 */
function mayBeGnuScreen(variable: Environment): boolean {
  const name = variable("TERM") ?? "";
  if (variable("STY")) return true;
  if (!name.startsWith("screen") || variable("TMUX")) return false;
  return name !== "screen" || variable("STY") === null;
}

/** An index into DEPTHS. A terminal that gives no name, as on Windows, is taken to have 256 colours. */
function advertisedLevel(variable: Environment): number {
  const name = variable("TERM") ?? "";
  if (name === "dumb") return 0;
  const has24Bits = /^(truecolor|24bit)$/i.test(variable("COLORTERM") ?? "") || variable("WT_SESSION") ||
    /direct|truecolor|24bit|kitty|alacritty|wezterm|ghostty|^foot/.test(name);
  if (has24Bits) return mayBeGnuScreen(variable) ? 2 : 3;
  if (name === "" || name.includes("256")) return 2;
  return /^vt\d+$|-mono$|-m$/.test(name) ? 0 : 1;
}

function colorLevel(variable: Environment, isTerminal: boolean): number {
  const forced = variable("FORCE_COLOR");
  if (forced === "false") return 0;
  if (forced && /^[0-3]$/.test(forced)) return Number(forced);
  if (forced) return Math.max(advertisedLevel(variable), 1);
  return variable("NO_COLOR") || !isTerminal ? 0 : advertisedLevel(variable);
}

/**
 * Returns the colour depth and size of an output. The size is the terminal's, or else `COLUMNS` and `LINES`, or else
 * 80x24. The first of these that applies decides the colours:
 *
 * - `FORCE_COLOR`: 0 or `false` is "none", 1 is "16", 2 is "256" and 3 is "24bit". Other text gives what a terminal
 *   would get, and at least "16".
 * - "none" if `NO_COLOR` is not empty, the output is a pipe or a file, or `TERM` is `dumb`.
 * - "24bit" if `COLORTERM` is `truecolor` or `24bit`, `WT_SESSION` is set, or `TERM` names a 24-bit terminal.
 * - "256" if `TERM` has `256` in it, or is unset.
 * - "none" for a monochrome terminal, such as `vt100`, and "16" for any other.
 *
 * GNU screen gets at most "256", because version 4 garbles 24-bit colour. It is recognised by `STY`, or by a `TERM`
 * such as `screen-256color` without `TMUX`.
 *
 * On Deno it never asks for a permission: a variable that may not be read counts as unset. `NO_COLOR` and `FORCE_COLOR`
 * need none. Allow `STY` and `TMUX` too, to tell tmux from GNU screen.
 *
 * ```ts
 * import * as Terminal from "gloam/terminal";
 * const output = { isTTY: true, columns: 100, rows: 30 };
 * Terminal.detect({ output, env: { TERM: "xterm" } }); // => { colors: "16", width: 100, height: 30, interactive: true }
 * ```
 */
export function detect(options: DetectOptions = {}): Capabilities {
  const { output = process.stdout, env } = options;
  const variable: Environment = env ? (name) => env[name] : readVariable;
  const side = (name: string): number => Number(/^\d{1,4}$/.exec(variable(name) ?? "")?.[0]);
  const isTerminal = output.isTTY === true;
  return {
    colors: DEPTHS[colorLevel(variable, isTerminal)],
    width: output.columns || side("COLUMNS") || USUAL_SIZE.width,
    height: output.rows || side("LINES") || USUAL_SIZE.height,
    interactive: isTerminal && variable("TERM") !== "dumb",
  };
}
