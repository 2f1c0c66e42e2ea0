/**
 * Runs a pure program in a browser, or paints canvases and scenes for a loop of your own. This is the subpath `gloam/web`.
 * Importing it does nothing, so it is safe on a server.
 *
 * @module
 */
export type { Outcome, Program, Reason, SceneProgram, ScreenSize, Step } from "../program/_program.ts";
export type { ClientPoint } from "./_client.ts";
export type { CanvasElement, PageElement } from "./_dom.ts";
export { type DomKeyEvent, keyEvent } from "./_keys.ts";
export type { LookOptions, ScreenOptions } from "./_options.ts";
export { type Painter, painter, type PainterOptions, type ScenePainter } from "./_painter.ts";
export type { DomPointerEvent } from "./_pointer_events.ts";
export type { RunOptions, Signal } from "./_run_options.ts";
export { type SaveOptions, type SaveReport, type SaveSlot, saveSlot, type SaveStorage } from "./_save_slot.ts";
export { run } from "./_session.ts";
