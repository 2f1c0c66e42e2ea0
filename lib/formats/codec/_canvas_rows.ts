// Reads the rows that `CanvasValue.storedRow` writes.
import type { Size } from "../../core/_geometry.ts";
import { pack } from "../../core/color/_color.ts";
import { type Canvas, packStyle, unpackStyle } from "../../display/canvas/_cell.ts";
import { blankPlanes, canvasOf, type Planes, writeTail } from "../../display/canvas/_planes.ts";
import { CLUSTER, TAIL, WIDE } from "../../display/text/_glyph.ts";
import { readBeneath } from "./_beneath.ts";
import { readGlyph } from "./_canvas.ts";
import { isRecord, type Read, type Reject } from "./_define.ts";
import { color } from "./_simple.ts";

const RUN = "a count, two colours and any styles";

/** Writes the colours and styles of a row, and leaves its glyphs 0. */
function readInk(path: string, ink: unknown, planes: Planes, start: number, reject: Reject): void {
  const { width, glyphs, fgs, bgs } = planes;
  if (!Array.isArray(ink)) reject(path, "an array of runs", ink);
  let end = start;
  for (const [index, run] of ink.entries()) {
    const refuseRun = (): never => reject(`${path}.${index}`, RUN, run);
    const [count, fg, bg, ...styles] = typeof run === "string" ? run.split(" ", 16) : refuseRun();
    if (!/^[1-9]\d*$/.test(count) || !styles.every((name) => Object.hasOwn(unpackStyle(0), name))) refuseRun();
    const packed = (text: string): number => {
      const result = color.decode(text);
      return result._tag === "Right" ? pack(result.right) : refuseRun();
    };
    const from = end;
    end += Number(count);
    if (end - start > width) break;
    glyphs.fill(packStyle(Object.fromEntries(styles.map((name) => [name, true]))), from, end);
    fgs.fill(packed(fg), from, end);
    bgs.fill(packed(bg), from, end);
  }
  if (end - start !== width) reject(path, `runs of ${width} cells in all`, end - start);
}

function readText(path: string, text: unknown, planes: Planes, start: number, reject: Reject): void {
  const { width, glyphs, clusters } = planes;
  const refuseText = (): never => reject(path, `glyphs that fill ${width} columns`, text);
  let cell = start;
  for (const stored of typeof text === "string" || Array.isArray(text) ? text : refuseText()) {
    const glyph = readGlyph(path, stored, reject);
    const columns = glyph.word & WIDE ? 2 : 1;
    if (glyph.word === TAIL || cell + columns > start + width) refuseText();
    glyphs[cell] |= glyph.word;
    if (glyph.word & CLUSTER) clusters.set(cell, glyph.text);
    if (columns === 2) writeTail(planes, cell);
    cell += columns;
  }
  if (cell !== start + width) refuseText();
}

export function readCanvasRows(path: string, rows: readonly unknown[], size: Size, reject: Reject, read: Read): Canvas {
  const planes = blankPlanes("Codec.revive", size.width, size.height);
  for (const [y, row] of rows.entries()) {
    if (!isRecord(row)) reject(`${path}.${y}`, "the text and ink of a row", row);
    const start = y * size.width;
    readInk(`${path}.${y}.ink`, row.ink, planes, start, reject);
    readText(`${path}.${y}.text`, row.text, planes, start, reject);
    readBeneath(`${path}.${y}.beneath`, row.beneath, { planes, start, end: start + size.width }, reject, read);
  }
  return canvasOf(planes);
}
