export type { Cell, Style } from "../display/canvas/mod.ts";
export type { Drawing } from "../display/draw/mod.ts";

export * as Ansi from "../display/ansi/mod.ts";
/** A picture made of terminal cells. */
export type Canvas = import("../display/canvas/mod.ts").Canvas;
export * as Canvas from "../display/canvas/mod.ts";
export * as Draw from "../display/draw/mod.ts";
export * as Html from "../display/html.ts";
export * as Text from "../display/text/mod.ts";
