// The output side of a session: the terminal's modes, its title and its frames.
import { printable } from "../../core/_check.ts";
import { crop } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import { diff } from "../../display/ansi/_diff.ts";
import type { ColorDepth } from "../../display/ansi/_palette.ts";
import { fromGrid } from "../../display/canvas/_canvas.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { planesOf } from "../../display/canvas/_planes.ts";
import { startOfGlyph } from "../../display/canvas/_rows.ts";
import { CLUSTER } from "../../display/text/_glyph.ts";
import { POP_KEYBOARD_FLAGS, PUSH_KEYBOARD_FLAGS } from "./_kitty.ts";

// xterm's private modes.
const AUTO_WRAP = 7;
const CURSOR = 25;
const FOCUS_REPORTS = 1004;
const SGR_MOUSE = 1006;
const ALTERNATE_SCREEN = 1049;
const BRACKETED_PASTE = 2004;
/** Terminals that know this mode show a frame all at once. The others ignore it. */
const SYNCHRONIZED_OUTPUT = 2026;

export const MOUSE_MODES = {
  none: [],
  buttons: [1000, 1002, SGR_MOUSE],
  motion: [1000, 1003, SGR_MOUSE],
} as const;

const PUSH_TITLE = "\x1b[22;0t";
const POP_TITLE = "\x1b[23;0t";

const set = (mode: number): string => `\x1b[?${mode}h`;
const reset = (mode: number): string => `\x1b[?${mode}l`;
const withMode = (mode: number, text: string): string => set(mode) + text + reset(mode);

/** Whether any row ends in a glyph of several code points. */
function hasClusterAtEdge(canvas: Canvas): boolean {
  const planes = planesOf(canvas)!;
  for (let y = 1; planes.width > 0 && y <= planes.height; y++) {
    if (planes.glyphs[startOfGlyph(planes, y * planes.width - 1)] & CLUSTER) return true;
  }
  return false;
}

export interface Screen {
  show(canvas: Canvas, size: Size, title: string | undefined): void;
  /** Makes the next frame a whole one: a terminal that is resized may move or drop what it shows. */
  forget(): void;
  close(): void;
}

/** Takes the screen over. */
export function openScreen(write: (text: string) => void, colors: ColorDepth, mouse: keyof typeof MOUSE_MODES): Screen {
  const turnedOn = [ALTERNATE_SCREEN, BRACKETED_PASTE, FOCUS_REPORTS, ...MOUSE_MODES[mouse]];
  const turnedOff = [CURSOR, AUTO_WRAP];
  let shown: Canvas | undefined;
  let shownTitle: string | undefined;

  function retitle(title: string | undefined): void {
    if (title === undefined || title === shownTitle) return;
    write(`${shownTitle === undefined ? PUSH_TITLE : ""}\x1b]2;${printable(title)}\x07`);
    shownTitle = title;
  }

  function show(canvas: Canvas, size: Size, title: string | undefined): void {
    const fits = canvas.width <= size.width && canvas.height <= size.height;
    // Packing takes a snapshot, since a view may show something else by the next frame.
    const next = fromGrid(fits ? canvas : crop({ x: 0, y: 0, ...size })(canvas));
    const changes = diff(shown, { colors })(next);
    retitle(title);
    // Wrapping is off so that a frame for a larger window cannot scroll the screen. But tmux needs it on to put a
    // combining mark in the last column, and a diff leaves it on after a glyph that may spill.
    const wraps = hasClusterAtEdge(next) || changes.includes(set(AUTO_WRAP));
    if (changes !== "") write(withMode(SYNCHRONIZED_OUTPUT, wraps ? withMode(AUTO_WRAP, changes) : changes));
    shown = next;
  }

  function close(): void {
    const modes = [...turnedOff.map(set), ...turnedOn.map(reset).reverse()];
    write(`\x1b[0m${POP_KEYBOARD_FLAGS}${modes.join("")}${shownTitle === undefined ? "" : POP_TITLE}`);
  }

  // Each screen has its own keyboard flags, so they are pushed and popped within the alternate one.
  write([...turnedOn.map(set), ...turnedOff.map(reset), PUSH_KEYBOARD_FLAGS].join(""));
  return { show, forget: () => void (shown = undefined), close };
}
