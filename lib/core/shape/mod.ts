/**
 * The cells of lines, circles and other figures, as lists of points. A figure lists each cell once, in reading order. A
 * list has at most 2^24 points. To save memory, a list of more than 2^20 makes each point only when it is read:
 * copy it with `[...points]` before you send it to a worker.
 *
 * @module
 */
export { circle, clamp, clip, column, diamond, type FigureOptions, line, rectangle, row, square } from "./_figures.ts";
export { ellipse } from "./_ellipse.ts";
export { polygon, type PolygonOptions } from "./_polygon.ts";
