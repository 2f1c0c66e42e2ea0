// From a Tiled map to grids and places, and back.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Color, Grid, Hex, Locks, MapGen, Random, Tiles } from "gloam";
import * as Tiled from "gloam/tiled";
import { bundle } from "../../scripts/_bundle.ts";
import { holds, leftOf, refuses, rightOf } from "../support/assertions.ts";
import { csvLayer, decoded, tmx } from "../support/tiled.ts";

const cost = (value, type = "int") =>
  `<properties><property name="cost" type="${type}" value="${value}"/></properties>`;
const TILESETS = `<tileset firstgid="50" name="B"><tile id="7" type="lava">${cost(0)}</tile></tileset>
  <tileset firstgid="1" name="A"><tile id="0" type="floor"/><tile id="1" class="mud">${cost(3)}</tile></tileset>`;
const SHEET = { image: "a.png", width: 40, height: 22, tileWidth: 8, tileHeight: 8, margin: 1, spacing: 2 };
const rows = (either) => Grid.toRows(rightOf(either));
const withObjects = (objects, attributes = {}, tilesets = "") =>
  decoded(tmx(`${tilesets}<objectgroup>${objects}</objectgroup>`, { width: 8, height: 8, ...attributes }));

Deno.test("names and properties come from the topmost visible tile that has one", () => {
  const hidden = `<group name="Draft" visible="0">${csvLayer("2,2,2,2,2,2")}</group>`;
  const map = decoded(tmx(TILESETS + csvLayer("1,1,2,2,1,0") + csvLayer("0,57,9,1,0,0", 'name="Top"') + hidden));
  deepEqual(rows(Tiled.names({ fallback: "?" })(map)), [["floor", "lava", "mud"], ["floor", "floor", "?"]]);
  deepEqual(rows(Tiled.property({ name: "cost", fallback: 1 })(map)), [[1, 0, 3], [3, 1, 1]]);
  deepEqual(rows(Tiled.property({ name: "toString", fallback: "", layer: "Top" })(map)).flat().join(""), "");
  deepEqual(rows(Tiled.names({ layer: "Draft" })(map))[0], ["mud", "mud", "mud"]);
  match(leftOf(Tiled.names()(map)).message, /no tile at \(2, 1\) has a class/);
  match(leftOf(Tiled.names({ layer: "top" })(map)).message, /no tile layer named "top", only "L", "Top"/);
  match(leftOf(Tiled.property({ name: "cost", fallback: true })(map)).message, /tile 7 .*"B" must be a boolean/);
  const lacking = decoded(tmx(`<tileset firstgid="1" source="a.tsx"/>${csvLayer("1,1,1,1,1,1")}`));
  match(leftOf(Tiled.names({ fallback: "wall" })(lacking)).message, /the tileset "a.tsx" is missing/);
});

Deno.test("an isometric map is squares, and a staggered one is named", () => {
  const as = (orientation) => decoded(tmx(csvLayer("1,2,3,4,5,6"), { orientation }));
  deepEqual([rightOf(Tiled.topology(as("isometric"))), as("isometric").warnings], [{}, []]);
  match(leftOf(Tiled.topology(as("staggered"))).message, /staggered isometric/);
  match(as("staggered").warnings[0], /staggered isometric/);
});

Deno.test("an object's cell follows its shape, its anchor, its turn and the projection", () => {
  const at = (...args) => Object.values(Tiled.objects()(withObjects(...args))[0].at);
  deepEqual(at('<object x="32" y="16" width="48" height="16"/>'), [3, 1]);
  deepEqual(at('<object x="32" y="16" width="48" height="16" rotation="90"/>'), [1, 2]);
  deepEqual(at('<object gid="1" x="32" y="48" width="16" height="48"/>'), [2, 2]);
  deepEqual(at('<object gid="1" x="32" y="48"/>', {}, '<tileset firstgid="1" objectalignment="topright"/>'), [1, 3]);
  deepEqual(at('<object x="32" y="16"><polyline points="-1,0 64,64"/></object>'), [1, 1]);
  const isometric = { orientation: "isometric", tilewidth: 32 };
  deepEqual(at('<object x="40" y="24"><point/></object>', isometric), [2, 1]);
  deepEqual(at('<object gid="1" x="48" y="32" width="32" height="40"/>', isometric), [2, 1]);
});

Deno.test("on hexes, a point lies in the cell that Hex.fromPixel gives", () => {
  // These hexagons are regular to within one part in a million.
  const [size, across] = [1000_000, 1732_050];
  const pixel = fc.integer({ min: -5_000, max: 5_000 }).map((value) => value * 1000 + 137);
  holds(fc.property(fc.constantFrom(...Hex.layouts), pixel, pixel, (hex, x, y) => {
    const top = Hex.topOf(hex);
    const [tilewidth, tileheight] = top === "pointy" ? [across, 2 * size] : [2 * size, across];
    const stagger = { staggeraxis: top === "pointy" ? "y" : "x", staggerindex: hex.slice(0, -1) };
    const attributes = { orientation: "hexagonal", tilewidth, tileheight, hexsidelength: size, ...stagger };
    const map = withObjects(`<object x="${x}" y="${y}"/>`, attributes);
    const first = { x: tilewidth / (hex === "evenR" ? 1 : 2), y: tileheight / (hex === "evenQ" ? 1 : 2) };
    const expected = Hex.toPoint(hex)(Hex.fromPixel({ top, size })({ x: x - first.x, y: y - first.y }));
    deepEqual([Tiled.objects()(map)[0].at, rightOf(Tiled.topology(map))], [expected, { hex }]);
  }));
});

Deno.test("an object covers the cells whose middles are inside it", () => {
  const drawn = (object) => {
    const map = withObjects(object, { width: 6, height: 4 });
    const cells = Tiled.cellsOf(map)(Tiled.objects()(map)[0]);
    const grid = Grid.make(6, 4, (x, y) => cells.some((cell) => cell.x === x && cell.y === y) ? "#" : ".");
    equal(Grid.count((cell) => cell === "#")(grid), cells.length);
    return Grid.toRows(grid).map((row) => row.join("")).join(" ");
  };
  equal(drawn('<object x="64" y="-16" width="99" height="48"/>'), "....## ....## ...... ......");
  equal(drawn('<object x="32" width="48" height="16" rotation="90"/>'), ".#.... .#.... .#.... ......");
  equal(drawn('<object width="96" height="64"><ellipse/></object>'), ".####. ###### ###### .####.");
  equal(drawn('<object y="6" width="96" height="52"><ellipse/></object>'), "..##.. ###### ###### ..##..");
  equal(drawn('<object y="6" width="96" height="52"><capsule/></object>'), ".####. ###### ###### .####.");
  equal(drawn('<object><polygon points="0,0 65,0 0,65"/></object>'), "####.. ###... ##.... #.....");
  equal(drawn('<object><polyline points="0,0 65,0 -9,0"/></object>'), "#...#. ...... ...... ......");
  equal(drawn('<object x="17" y="1" width="2" height="2"><ellipse/></object>'), ".#.... ...... ...... ......");
});

Deno.test("on hexes, a rectangle covers the cells whose written objects lie in it", () => {
  const grid = Grid.make(6, 6, () => "floor");
  const length = fc.integer({ min: 17, max: 60 });
  for (const hex of Hex.layouts) {
    const json = JSON.parse(rightOf(Tiled.encode({ hex, doors: Grid.findAll(() => true)(grid) })(grid)));
    const middles = Tiled.objects()(decoded(JSON.stringify(json)));
    holds(
      fc.property(fc.nat(40), fc.nat(40), length, length, (left, top, width, height) => {
        json.layers[1].objects = [{ x: left, y: top, width, height }];
        const map = decoded(JSON.stringify(json));
        const inside = middles.filter(({ outline: [{ x, y }] }) =>
          x >= left && x < left + width && y >= top && y < top + height
        );
        deepEqual(Tiled.cellsOf(map)(Tiled.objects()(map)[0]), inside.map(({ at }) => at));
      }),
      40,
    );
  }
});

Deno.test("places that a designer drew are found, and unclear ones refused", () => {
  const object = (type, x, more = "") => `<object id="${x}" type="${type}" x="${16 * x}" ${more}/>`;
  const gate = object("lock", 1, 'name="red" width="32" height="16"');
  deepEqual(rightOf(Tiled.places(withObjects(gate + object("key", 5, 'name="red"')))).locks, [
    { cells: [{ x: 1, y: 0 }, { x: 2, y: 0 }], key: { x: 5, y: 0 } },
  ]);
  const refusal = (...args) => leftOf(Tiled.places(withObjects(...args))).message;
  match(refusal(gate), /the lock "red" \(object 1\) has no key/);
  match(refusal(object("key", 1) + object("key", 2)), /name of another key/);
  match(refusal(object("start", 1) + object("start", 2)), /more than one start: objects 1 and 2/);
  match(refusal(object("exit", 8)), /off the map/);
  match(refusal(object("door", 0, 'width="64000" height="64000"'), { width: 4000, height: 4000 }), /cover too much/);
});

Deno.test("any grid of names and its places read back the same, on any sheet", () => {
  const NAMES = ["wall", "floor", "", '"data":[]', '{"id":$&', "__proto__", "水"];
  const [width, height] = [4, 3];
  const point = fc.tuple(fc.nat(width - 1), fc.nat(height - 1)).map(([x, y]) => ({ x, y }));
  const few = (fields) => fc.array(fc.record(fields, { noNullPrototype: true }), { maxLength: 3 });
  const lock = { cells: fc.array(point, { maxLength: 3 }), key: point };
  const places = fc.record({
    start: point,
    exit: point,
    doors: fc.array(point),
    marks: few({ mark: fc.string(), at: point }),
    locks: few(lock),
    vaults: few({ ...lock, prize: point }),
  }, { noNullPrototype: true });
  const side = fc.integer({ min: 4, max: 9 });
  const ownSheet = fc.tuple(side, side, fc.array(fc.nat(2), { minLength: 7, maxLength: 7 })).map((
    [tileWidth, tileHeight, ids],
  ) => ({ ...SHEET, tileWidth, tileHeight, ids: Object.fromEntries(NAMES.map((name, index) => [name, ids[index]])) }));
  const topology = fc.record({ hex: fc.constantFrom(...Hex.layouts), wrap: fc.constantFrom("x", "y", "both") }, {
    requiredKeys: [],
    noNullPrototype: true,
  });
  const cells = fc.array(fc.constantFrom(...NAMES), { minLength: 12, maxLength: 12 });
  holds(
    fc.property(
      cells,
      places,
      topology,
      fc.option(ownSheet, { nil: undefined, freq: 2 }),
      (cells, places, topology, sheet) => {
        const grid = Grid.make(width, height, (x, y) => cells[y * width + x]);
        const map = decoded(
          rightOf(Tiled.encode({ ...places, ...topology, sheet, corners: "cut", diagonal: 1 })(grid)),
        );
        deepEqual(rows(Tiled.names({ fallback: "" })(map)).flat(), cells);
        deepEqual([rightOf(Tiled.places(map)), rightOf(Tiled.topology(map))], [places, topology]);
        if (!sheet) return;
        // Whichever copy of the sheet a cell is in, it shows the tile that was asked for.
        Grid.toRows(map.layers[0].tiles).flat().forEach((id, index) => {
          const tileset = map.tilesets.findLast(({ firstId }) => firstId <= id);
          equal(id && id - tileset.firstId, cells[index] === "" ? 0 : sheet.ids[cells[index]]);
        });
      },
    ),
  );
});

Deno.test("a level reads back with its tiles, costs, places and topology", () => {
  const size = { width: 40, height: 30 };
  for (const make of [MapGen.rooms(size), MapGen.dungeon(size), MapGen.caves({ ...size, hex: "evenQ" })]) {
    const level = Random.run("ember")(make);
    const puzzle = Random.run("ember")(Locks.place({ count: 2, ...level.topology })(level));
    const map = decoded(rightOf(Tiled.encode(puzzle)(level)));
    const { start, exit, doors, marks = [] } = level;
    deepEqual(rows(Tiled.names()(map)), Grid.toRows(MapGen.tiles(level)));
    deepEqual(rightOf(Tiled.places(map)), { start, exit, doors, marks, locks: puzzle.locks, vaults: puzzle.vaults });
    deepEqual(rightOf(Tiled.topology(map)), level.topology ?? {});
    const costs = rightOf(Tiled.property({ name: "cost", fallback: -1 })(map));
    deepEqual(Grid.toRows(Grid.map((cost) => cost > 0)(costs)), Grid.toRows(level.map.walkable));
  }
});

Deno.test("the plain sheet has each tile's colours where the map looks for them", () => {
  const types = { ice: { cost: 1.5, transparent: true, bg: "#a0d8f0", slippery: true } };
  const grid = Grid.fromRows([["ice", "lava", "one", "two"]]);
  const { path, image } = Tiled.plainSheet({ types })(grid);
  const map = decoded(rightOf(Tiled.encode({ types })(grid)));
  const [ice, lava, one, two] = Grid.toRows(map.layers[0].tiles)[0]
    .map((id) => Color.toHex(image.at((id - 1) % 8 * 16, Math.floor((id - 1) / 8) * 16)));
  deepEqual([map.tilesets[0].image, ice, lava], [path, "#a0d8f0", Tiles.standard.lava.bg]);
  ok(one !== two);
  deepEqual(rows(Tiled.property({ name: "slippery", fallback: false })(map)), [[true, false, false, false]]);
  const sheetOf = (name) =>
    Grid.toRows(Tiled.plainSheet()(Grid.fromRows([[name]])).image).flat().map(Color.toHex).join();
  equal(sheetOf("wall"), sheetOf("lava"));
});

Deno.test("what cannot be written is refused", () => {
  const grid = Grid.fromRows([["wall", "lava"]]);
  deepEqual(leftOf(Tiled.encode({ sheet: { ...SHEET, ids: { wall: 7 } } })(grid)).at, { x: 1, y: 0 });
  match(leftOf(Tiled.encode({ exit: { x: 2, y: 0 } })(grid)).message, /the exit at \(2, 0\) is off the map/);
  match(leftOf(Tiled.encode()(Grid.fromRows([]))).message, /at least 1x1/);
  match(leftOf(Tiled.encode()(Grid.view(1e5, 1e5, () => "wall"))).message, /over the limit/);
  refuses(() => Tiled.encode({ sheet: { ...SHEET, ids: { wall: 8 } } }), /sheet.ids\["wall"\] must be .* 0 to 7/);
  refuses(() => Tiled.encode()(Grid.fromRows([[true]])), /the tile at \(0, 0\) must be a name/);
  refuses(() => Tiled.encode()({}), /a level or a grid of names/);
});

Deno.test("a bundle that only writes has no reader in it", async () => {
  const readers = async (names) => {
    const { inputs } = await bundle({ source: `export { ${names} } from "gloam/tiled";` });
    return ["parse-xml", "fzstd"].filter((name) =>
      [...inputs].some(([path, bytes]) => bytes > 0 && path.includes(name))
    );
  };
  deepEqual([await readers("encode, plainSheet"), await readers("decode")], [[], ["parse-xml", "fzstd"]]);
});

Deno.test("a tile whose cost is Infinity still blocks when it is read back, and its colours survive", () => {
  const types = { pit: { cost: Infinity, transparent: true, fg: Color.rgb(1, 2, 3), bg: "red" } };
  const grid = Grid.fromRows([["pit", "floor"]]);
  const map = decoded(rightOf(Tiled.encode({ types })(grid)));
  deepEqual(rows(Tiled.property({ name: "cost", fallback: 1 })(map)), [[0, 1]]);
  deepEqual(["fg", "bg"].map((name) => rows(Tiled.property({ name, fallback: "" })(map))[0][0]), ["#010203", "red"]);
  const sheetWith = (cost) => Grid.toRows(Tiled.plainSheet({ types: { pit: { ...types.pit, cost } } })(grid).image);
  deepEqual(sheetWith(Infinity), sheetWith(0));
});

Deno.test("the doors to write may be a mask", () => {
  const doors = Grid.make(4, 3, (x, y) => x === 2 && y > 0);
  const map = decoded(rightOf(Tiled.encode({ doors })(Grid.make(4, 3, () => "floor"))));
  deepEqual(rightOf(Tiled.places(map)).doors, [{ x: 2, y: 1 }, { x: 2, y: 2 }]);
});
