import { deepStrictEqual, strictEqual } from "node:assert/strict";
import { Canvas, Color, Draw, Grid, GridList, Image, Input, List, pipe } from "gloam";
import type { Race } from "../harness.ts";

const screen = Canvas.make(80, 50);
const item = (at: List.VisibleItem): Draw.Drawing => Draw.text({ at, text: `Item ${at.index}` });

/** A page down from the middle of a list, and its frame. */
function pageDown(count: number): () => Canvas {
  const options = { x: 0, y: 0, width: 80, height: 50, count, itemHeight: (index: number): number => 1 + index % 3 };
  const middle = List.select(count / 2, options)(List.initial);
  return () =>
    Canvas.draw(pipe(middle, List.update(Input.key("pageDown"), options), List.draw({ ...options, item })))(screen);
}

/** A step to the right in the middle of a square table, and its frame. */
function stepRight(side: number): () => Canvas {
  const options = { x: 0, y: 0, width: 80, height: 50, count: side * side, columns: side, itemWidth: 20 };
  const middle = GridList.select(side * side / 2 + side / 2, options)(GridList.initial);
  const step = GridList.update(Input.key("right"), options);
  return () => Canvas.draw(pipe(middle, step, GridList.draw({ ...options, item })))(screen);
}

/** Decodes a bracketed paste in chunks of 16 bytes, as a slow connection delivers it, and returns its events. */
function chunkedPaste(length: number): () => readonly Input.Event[] {
  const bytes = new TextEncoder().encode(`\x1b[200~${"x".repeat(length)}\x1b[201~`);
  return () => {
    let step: [readonly Input.Event[], Input.Decoder] = [[], Input.decoder];
    for (let start = 0; start < bytes.length; start += 16) {
      step = Input.decode(bytes.subarray(start, start + 16))(step[1]);
    }
    return step[0];
  };
}

export default function* (): Generator<Race> {
  const long = pageDown(1_000_000);
  const short = pageDown(1000);
  const shows = (canvas: Canvas, text: string): boolean => Canvas.toText(canvas).includes(text);
  yield {
    work: "`List`, a key and a frame, a million items",
    run: long,
    rivals: [{ name: "gloam, a thousand items", run: short, target: 1 / 2 }],
    check: () => deepStrictEqual([shows(long(), "Item 500020"), shows(short(), "Item 520")], [true, true]),
  };

  const [large, small] = [stepRight(10_000), stepRight(100)];
  yield {
    work: "`GridList`, a key and a frame, 100 million items",
    run: large,
    rivals: [{ name: "gloam, 10,000 items", run: small, target: 1 / 2 }],
    check: () => deepStrictEqual([shows(large(), "Item 50005001"), shows(small(), "Item 5051")], [true, true]),
  };

  const [longPaste, shortPaste] = [chunkedPaste(500_000), chunkedPaste(50_000)];
  yield {
    work: "`Input.decode`, a paste of 500 KB in chunks of 16 bytes",
    run: longPaste,
    rivals: [{ name: "gloam, ten pastes of 50 KB", run: () => Array.from({ length: 10 }, shortPaste), target: 1 / 2 }],
    check: () => deepStrictEqual(longPaste(), [{ kind: "paste", text: "x".repeat(500_000) }]),
  };

  const bytes = new TextEncoder().encode("aé\x1b[1;5A\x1b[<35;40;12M".repeat(250));
  const decode = (): readonly Input.Event[] => Input.decode(bytes)(Input.decoder)[0];
  yield {
    work: "`Input.decode`, an event of mixed keys and mouse moves",
    operations: 1000,
    run: decode,
    rivals: [],
    check: () => strictEqual(decode().filter(({ kind }) => kind !== "unknown").length, 1000),
  };

  const picture = Grid.make(160, 100, (x, y) => Color.rgb(x, 2 * y, (x * y) & 255));
  const paint = (): Canvas => Canvas.draw(Image.draw({ blocks: "quadrant" })(picture))(screen);
  yield {
    work: "`Image.draw`, quadrants over 80x50",
    run: paint,
    rivals: [],
    check: () => strictEqual(Grid.count((cell: Canvas.Cell) => cell.glyph !== " ")(paint()), 4000),
  };
}
