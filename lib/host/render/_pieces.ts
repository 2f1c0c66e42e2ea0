// Texts that may be too long for one string, written a few rows at a time.
import type { Grid } from "../../core/grid/mod.ts";
import type { ColorDepth } from "../../display/ansi/_palette.ts";
import { render as renderAnsi } from "../../display/ansi/_render.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { blankPlanes, canvasOf } from "../../display/canvas/_planes.ts";
import { page, render as renderHtml } from "../../display/html.ts";
import type { Bands, Subject } from "./_subject.ts";

const BATCH_LENGTH = 0x10000;
const CELLS_PER_BAND = 0x8000;
const END_OF_PICTURE = "</pre>";

/** The texts in UTF-8, with short ones joined. */
export function* inBatches(...texts: readonly Iterable<string>[]): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let batch = "";
  for (const pieces of texts) {
    for (const piece of pieces) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      yield encoder.encode(batch);
      batch = "";
    }
  }
  if (batch !== "") yield encoder.encode(batch);
}

/** An array in a subject's JSON, or in one of its fields, whose items are made as they are written. */
export class LazyArray {
  constructor(readonly items: Iterable<unknown>) {}
}

/** The rows of a grid, for a subject's JSON. */
export function lazyRows({ width, height, at }: Grid<unknown>): LazyArray {
  function* rows(): Generator<unknown[]> {
    for (let y = 0; y < height; y++) yield Array.from({ length: width }, (_, x) => at(x, y));
  }
  return new LazyArray(rows());
}

export function* jsonPieces(value: unknown): Generator<string> {
  let separator = "";
  if (value instanceof LazyArray) {
    yield "[";
    for (const item of value.items) {
      yield separator + JSON.stringify(item);
      separator = ",";
    }
    yield "]";
  } else if (Object.values(value ?? {}).some((field) => field instanceof LazyArray)) {
    yield "{";
    for (const [name, field] of Object.entries(value as object)) {
      yield `${separator}${JSON.stringify(name)}:`;
      yield* jsonPieces(field);
      separator = ",";
    }
    yield "}";
  } else yield JSON.stringify(value);
}

/** A subject's canvas in bands of rows, from the top. Each row of ANSI or HTML stands alone, so bands can be joined. */
function* bandsOf(subject: Subject): Generator<Canvas> {
  const { width, height, rows } = subject.bands?.() ?? bandsOfCanvas(subject.canvas());
  const step = Math.ceil(CELLS_PER_BAND / Math.max(width, 1));
  for (let top = 0; top < height; top += step) yield rows(top, Math.min(step, height - top));
}

function bandsOfCanvas(canvas: Canvas): Bands {
  const { width, height } = canvas;
  const rows = (top: number, count: number): Canvas =>
    count === height ? canvas : { width, height: count, at: (x, y) => canvas.at(x, top + y) };
  return { width, height, rows };
}

function* joined(subject: Subject, render: (band: Canvas) => string): Generator<string> {
  let separator = "";
  for (const band of bandsOf(subject)) {
    yield separator + render(band);
    separator = "\n";
  }
}

export function ansiPieces(subject: Subject, colors: ColorDepth | undefined): Generator<string> {
  return joined(subject, renderAnsi({ colors }));
}

export function* htmlPieces(subject: Subject): Generator<string> {
  const emptyPage = page({ title: subject.title })(canvasOf(blankPlanes("gloam", 0, 0)));
  const middle = emptyPage.lastIndexOf(END_OF_PICTURE);
  yield emptyPage.slice(0, middle);
  yield* joined(subject, (band) => {
    const element = renderHtml()(band);
    return element.slice(element.indexOf(">") + 1, -END_OF_PICTURE.length);
  });
  yield emptyPage.slice(middle);
}
