import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Draw, Grid, pipe, TextMap, TileMap } from "gloam";
import { holds, refuses, rightOf } from "../support/assertions.ts";
import { gridOf, rejects, savedForms, userFile } from "./support.ts";

const read = (source, options = {}) => TileMap.format()(rightOf(TextMap.decode(options)(source)));
const rowsOf = (result) => Grid.toRows(rightOf(result)).map((row) => row.join(""));
const asItself = (symbols) => Object.fromEntries([...symbols].map((symbol) => [symbol, symbol]));

Deno.test("cells keep their columns, and the space around a shaped map is rock", () => {
  equal(read(userFile("map-stepped.txt")), "#####\n##.##\n#####");
  equal(read(userFile("map-round-room.txt")), "#####\n##.##\n#####");
  for (const [name, source] of Object.entries(savedForms(" ..\n.. .\n  ."))) {
    equal(read(source), "#..#\n..#.\n##.#", name);
  }
  equal(read("..  \n...."), "..##\n....");
  equal(read(" ..\n\n.."), "#..\n###\n..#");
  equal(TileMap.format()(rightOf(TileMap.parse("..\n ..\n  .."))), "..##\n#..#\n##..");
});

Deno.test("any shape reads as it looks, with any margin, with or without trailing spaces", () => {
  const shapes = gridOf(fc.constantFrom(".", "o", " ", " "), 3, 7).map((grid) =>
    // Three cells on the first row and one on the last fix the size, and the indented second row makes it a shape.
    Grid.map((symbol, x, y) =>
      y === 0 || (y === grid.height - 1 && x === 0) ? "." : y === 1 && x < 2 ? " ."[x] : symbol
    )(grid)
  );
  holds(fc.property(shapes, fc.constantFrom("", "  ", "\t", "\t "), fc.boolean(), (shape, margin, isTrimmed) => {
    const rows = Grid.format()(shape).split("\n");
    const text = rows.map((row) => isTrimmed ? (margin + row).trimEnd() : margin + row).join("\n");
    equal(read(text), rows.join("\n").replaceAll(" ", "#"));
  }));
});

Deno.test("a short row is read unless an open cell has a side on a missing one", () => {
  const vault = "###\n#.###\n#...#\n#####";
  for (const [name, source] of Object.entries(savedForms(vault))) {
    equal(read(source), "#####\n#.###\n#...#\n#####", name);
  }
  rejects(TextMap.decode()("###\n#.#.#\n#####"), /^line 1: row 1 has 3 cells, but row 2 has 5/);
  rejects(TextMap.decode()("###\n\n###"), /^line 2: row 2 has 0 cells/);
  rejects(TextMap.decode()("\t###\n#####\n#####"), /row 2 has 5 cells/);
  equal(read("TT\nT.T", { legend: { T: {}, " ": {} } }), "###\n#.#");
  const row = fc.string({ unit: fc.constantFrom(..."#####.os"), minLength: 1, maxLength: 5 });
  holds(fc.property(fc.array(row, { minLength: 1, maxLength: 4 }), fc.constantFrom("", "  "), (rows, margin) => {
    const width = Math.max(...rows.map(({ length }) => length));
    const isMissing = (x, y) => y in rows && x < width && x >= rows[y].length;
    const leaks = rows.some((row, y) =>
      [...row].some((cell, x) => cell !== "#" && (isMissing(x + 1, y) || isMissing(x, y - 1) || isMissing(x, y + 1)))
    );
    const text = rows.map((row) => margin + row).join("\n");
    for (const result of [TextMap.decode()(text), TileMap.parse(text)]) {
      if (leaks) rejects(result, /row \d has \d cells/);
      else equal(TileMap.format()(rightOf(result)), rows.map((row) => row.padEnd(width, "#")).join("\n"));
    }
  }));
});

Deno.test("rectangles with uneven margins read as they did", () => {
  for (
    const text of ["#.#\n    .#.\n    ##.", "#.#\n\t.#.\n\t##.", "\t#.#\n    .#.\n\t\t##.", "  #.#  \n  .#.\n  ##. "]
  ) {
    equal(read(text), "#.#\n.#.\n##.", JSON.stringify(text));
    deepEqual(rowsOf(Grid.parse(asItself("#."))(text)), ["#.#", ".#.", "##."]);
  }
});

Deno.test("a grid of one's own values needs a meaning for the space if its rows do not line up", () => {
  const stepped = userFile("map-stepped.txt");
  const message = /line 2, column 1: row 2 is indented more than another/;
  rejects(TextMap.decodeGrid({ legend: asItself("#.") })(stepped), message);
  rejects(Grid.parse(asItself("#."))(new TextDecoder().decode(stepped)), message);
  deepEqual(rowsOf(TextMap.decodeGrid({ legend: asItself("#. ") })(stepped)), ["###  ", " #.# ", "  ###"]);
  rejects(TextMap.decodeGrid({ legend: asItself("#. ") })("###\n#."), /row 2 has 2 cells/);
});

Deno.test("the usual marks are floor, and a legend adds characters or changes them", () => {
  equal(read("@<>+'*$!^·\n┌─█~\"aAbB."), "..........\n###os.....");
  rejects(TextMap.decode()("#B.#"), /line 1, column 2: expected a tile .* of the legend, but found "B"/);
  const legend = { T: { walkable: true }, "+": {}, "🐉": { transparent: true, walkable: true } };
  const decode = TextMap.decode({ legend });
  legend.T.walkable = false;
  equal(TileMap.format()(rightOf(decode("T+🐉@"))), "s#..");
  equal(read(" #\n# ", { legend: { " ": { walkable: true, transparent: true } } }), ".#\n#.");
  equal(read(" ##\n## ", { legend: { "#": { walkable: true } } }), "#ss\nss#");
  deepEqual(Grid.toRows(rightOf(TextMap.decode()("%@.")).explored), [[false, true, true]]);
  for (const bad of [{ ab: {} }, { a: true }, { a: { walkable: 1 } }]) {
    refuses(() => TextMap.decode({ legend: bad }), /^TextMap.decode: /);
  }
});

Deno.test("spaced and staggered text gives the cells that were drawn", () => {
  const layouts = fc.constantFrom("oddR", "evenR", "oddQ", "evenQ");
  holds(fc.property(gridOf(fc.constantFrom(..."#.os"), 3, 6), layouts, (grid, layout) => {
    const { width, height } = Draw.hexGridSize({ hex: layout })(grid);
    const drawing = pipe(grid, Draw.hexGrid({ hex: layout, cell: (glyph) => ({ glyph }) }));
    equal(read(pipe(Canvas.make(width, height), Canvas.draw(drawing), Canvas.toText)), Grid.format()(grid));
    for (const separator of [" ", "\t"]) equal(read(Grid.format({ separator })(grid)), Grid.format()(grid));
  }));
  rejects(TextMap.decode()("# # #\n# .   #"), /line up neither as squares nor as hexes/);
  rejects(TextMap.decode({ maxCells: 3 })("# #\n# #"), /2x2, which is over the limit of 3/);
});

Deno.test("a map over the limit is refused before its cells are read", () => {
  rejects(TextMap.decode({ maxCells: 3 })("??\n??"), /2x2, which is over the limit/);
  rejects(TextMap.decodeGrid({ legend: { a: 1 }, maxCells: 3 })("??\n??"), /2x2, which is over the limit/);
});
