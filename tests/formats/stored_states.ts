// The state whose JSON is pinned in tests/fixtures/formats/values_1.json. Add to that file; never change what it has.
import { Canvas, Color, Grid, Image, Mask, Random, TileMap } from "gloam";

const vast = { width: 1e9, height: 1e9 };
const farApart = Mask.fromPoints(vast)([{ x: 0, y: 0 }, { x: 2, y: 1 }, { x: 4096, y: 4096 }]);
const red = Color.rgb(255, 0, 0);

/** What JSON.stringify keeps by itself. */
export const storedGrids = {
  flags: Grid.fromRows([[true, false], [false, false]]),
  numbers: Grid.fromRows([[1.5, -0, 1e21], [Infinity, -Infinity, NaN]]),
  mixed: Grid.fromRows([["a b", undefined, null], [{ hp: Infinity }, [NaN], true]]),
  nested: Grid.fromRows([[Grid.fromRows([[1]])]]),
  empty: Grid.make(0, 2, () => 0),
  withFields: Object.assign(Grid.fromRows([[true]]), { count: 1, bounds: { x: 0, y: 0, width: 1, height: 1 } }),
  farApart,
  editedMask: Grid.set({ x: 9, y: 9 }, "door")(farApart),
  canvas: Canvas.fromGrid(Grid.fromRows([
    [{ glyph: "龍", fg: red }, {}, { glyph: "@", style: { bold: true } }],
    [{ glyph: "e\u0301" }, {}, { bg: red }],
  ])),
  stacked: Canvas.fromGrid(Grid.fromRows([[{}, { glyph: "@", beneath: [{ glyph: ".", fg: red }] }]])),
  image: Image.fromRgba({ width: 2, height: 1, data: new Uint8Array([255, 0, 0, 255, 1, 2, 3, 4]) }),
  xoshiro128: Random.fromSeed("ember"),
  mt19937: Random.uint32(Random.mt19937(1))[1],
};

/** What needs Codec.toPlain. */
export const storedOthers = {
  scalars: [undefined, NaN, -0, Infinity, -Infinity, -12n],
  map: new Map([[{ x: 1, y: 2 }, new Set(["orc"])]]),
  date: new Date(86_400_000),
  typedArray: new Float32Array([0.5, Infinity]),
  record: { $gloam: "grid" },
};

/** Version 2 of Codec.mask. */
export const scatteredMask = farApart;

/** Version 2 of Codec.level. */
export const markedLevel = {
  map: TileMap.make(2, 1),
  rooms: [],
  doors: [],
  start: { x: 0, y: 0 },
  exit: { x: 1, y: 0 },
  marks: [{ mark: "$", at: { x: 1, y: 0 } }],
};
