import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import * as t from "io-ts";
import { Codec, Hex, Mask, Metric, Point, Random, Rect, Spatial } from "gloam";
import { hashOfChunk, hashOfId } from "../../lib/core/spatial/_layout.ts";
import { holds, leftOf, refuses, rightOf } from "../support/assertions.ts";

const codec = Codec.spatial(t.union([t.string, t.number]));
const ids = (entries) => entries.map(({ id }) => id);
const option = (value) => value === undefined ? { _tag: "None" } : { _tag: "Some", value };

/** The model is a list of entries in order of arrival. */
function placed(model, id, at) {
  const stays = model.some((entry) => entry.id === id && Point.Eq.equals(entry.at, at));
  return stays ? model : [...model.filter((entry) => entry.id !== id), { id, at }];
}

function checkAgainst(model, index, origin, draw) {
  const ordered = model.toSorted((a, b) => Point.Ord.compare(a.at, b.at));
  deepEqual(Spatial.entries(index), ordered);
  equal(Spatial.count(index), model.length);
  deepEqual(Spatial.points(index).map(Point.Show.show), [...new Set(ordered.map(({ at }) => Point.Show.show(at)))]);
  for (const { id, at } of model.slice(-5)) {
    deepEqual(Spatial.locate(id)(index), option(at));
    deepEqual(Spatial.at(at)(index), ids(ordered.filter((entry) => Point.Eq.equals(entry.at, at))));
  }
  const rect = { ...origin, width: draw(Random.int(0, 30)), height: draw(Random.int(0, 30)) };
  deepEqual(Spatial.inRect(rect)(index), ids(ordered.filter(({ at }) => Rect.contains(at)(rect))));

  for (const measure of [...Metric.all.map((metric) => ({ metric })), ...Hex.layouts.map((hex) => ({ hex }))]) {
    const distance = ({ at }) =>
      measure.hex
        ? Hex.distance(Hex.fromPoint(measure.hex)(origin), Hex.fromPoint(measure.hex)(at))
        : Metric.distance(origin, at, measure.metric);
    const radius = [0, 1, 4, 8.5, 16, 50, Infinity][draw(Random.int(0, 6))];
    const inside = ordered.filter((entry) => distance(entry) <= radius);
    deepEqual(Spatial.within({ origin, radius, ...measure })(index), ids(inside));
    const matches = (id) => String(id).endsWith("1");
    const [best] = inside.filter(({ id }) => matches(id)).sort((a, b) => distance(a) - distance(b));
    deepEqual(Spatial.nearest({ origin, radius, matches, ...measure })(index), option(best?.id));
  }
}

Deno.test("any run of changes answers as a plain list does, and old versions stay as they were", () => {
  const spreads = fc.constantFrom(1, 12, 60);
  const centers = fc.constantFrom(0, -5e15, 2 ** 32);
  holds(
    fc.property(fc.nat(), spreads, centers, (seed, spread, center) => {
      Random.run(seed)(Random.build((draw) => {
        const cell = () => ({ x: center + draw(Random.int(-spread, spread)), y: draw(Random.int(-spread, spread)) });
        const versions = [];
        const placements = [];
        let [model, index] = [[], Spatial.empty];
        for (let step = 1; step <= 900; step++) {
          const number = draw(Random.int(0, 150));
          const id = [number, String(number), number + 0.1][draw(Random.int(0, 2))];
          if (step > 500 && draw(Random.chance(0.9))) {
            const gone = model[number % model.length]?.id ?? id;
            [model, index] = [model.filter((entry) => entry.id !== gone), Spatial.remove(gone)(index)];
          } else {
            const at = cell();
            placements.push({ id, at });
            [model, index] = [placed(model, id, at), Spatial.place(id, at)(index)];
          }
          if (step === 500) deepEqual(Spatial.fromEntries(placements), index);
          if (step % 100 === 0) versions.push([model, index]);
          if (step === 300) index = JSON.parse(JSON.stringify(index));
        }
        for (const [model, index] of versions) {
          checkAgainst(model, index, cell(), draw);
          deepEqual(rightOf(codec.decode(JSON.parse(JSON.stringify(codec.encode(index))))), index);
        }
      }));
    }),
    14,
  );
});

Deno.test("ids and chunks with the same hash stay apart", () => {
  const collision = (hash) => {
    const seen = new Map();
    for (let number = 0;; number++) {
      if (seen.has(hash(number))) return [seen.get(hash(number)), number];
      seen.set(hash(number), number);
    }
  };
  const [first, second] = collision((number) => hashOfId(`m${number}`)).map((number) => `m${number}`);
  for (const chunkAt of [(number) => [number, 0], (number) => [0, number]]) {
    const [here, there] = collision((number) => hashOfChunk(...chunkAt(number))).map(chunkAt)
      .map(([column, row]) => ({ x: 8 * column, y: 8 * row }));
    const index = Spatial.place(second, there)(Spatial.place(first, here)(Spatial.empty));
    deepEqual([Spatial.at(here)(index), Spatial.at(there)(index)], [[first], [second]]);
    deepEqual(Spatial.entries(Spatial.remove(first)(index)), [{ id: second, at: there }]);
  }
});

Deno.test("an index that was stored as plain JSON or through its codec still opens", () => {
  const stored = JSON.parse(Deno.readTextFileSync(new URL("../fixtures/spatial_version_1.json", import.meta.url)));
  deepEqual(rightOf(codec.decode(stored.encoded)), stored.plain);
  deepEqual(codec.encode(stored.plain), stored.encoded);
});

Deno.test("with wrap, distance goes the shortest way round the map", () => {
  holds(
    fc.property(fc.nat(), (seed) => {
      Random.run(seed)(Random.build((draw) => {
        const pick = (items) => draw(Random.pick(items));
        const map = { width: pick([2, 10, 70, 134]), height: pick([2, 12, 90]) };
        const cell = () => ({ x: draw(Random.int(0, map.width - 1)), y: draw(Random.int(0, map.height - 1)) });
        const index = Spatial.fromEntries(Array.from({ length: 200 }, (_, id) => ({ id, at: cell() })));
        const [wrap, hex] = [pick(["x", "y", "both"]), pick([undefined, undefined, ...Hex.layouts])];
        const metric = hex ? undefined : pick(Metric.all);
        const origin = { ...cell(), ...pick([{ x: 0 }, { y: map.height - 1 }, { x: map.width - 1, y: 0 }]) };
        const flat = (at) =>
          hex ? Hex.distance(Hex.fromPoint(hex)(origin), Hex.fromPoint(hex)(at)) : Metric.distance(origin, at, metric);
        const laps = (axis, side) => wrap === axis || wrap === "both" ? [-side, 0, side] : [0];
        const distance = ({ at: { x, y } }) =>
          Math.min(
            ...laps("x", map.width).flatMap((dx) => laps("y", map.height).map((dy) => flat({ x: x + dx, y: y + dy }))),
          );
        const options = { origin, radius: pick([1, 5, 9.5, 17, Infinity]), wrap, map, hex, metric };
        const inside = Spatial.entries(index).filter((entry) => distance(entry) <= options.radius);
        deepEqual(Spatial.within(options)(index), ids(inside));
        const matches = (id) => id % 5 === 0;
        const [best] = inside.filter(({ id }) => matches(id)).sort((a, b) => distance(a) - distance(b));
        deepEqual(Spatial.nearest({ ...options, matches })(index), option(best?.id));
      }));
    }),
    60,
  );
  refuses(() => Spatial.within({ origin: { x: 0, y: 0 }, radius: 1, wrap: "x" }), /map must be the size/);
});

Deno.test("the mask holds the occupied cells that are on the map", () => {
  const index = Spatial.fromEntries([-1, 2, 2, 9].map((x, id) => ({ id, at: { x, y: 1 } })));
  deepEqual(Mask.points(Spatial.toMask({ width: 5, height: 5 })(index)), [{ x: 2, y: 1 }]);
});

Deno.test("mistakes are named", () => {
  const origin = { x: 0, y: 0 };
  for (const id of [NaN, {}, undefined]) refuses(() => Spatial.place(id, origin), /id must be a string or a finite/);
  refuses(() => Spatial.place(1, { x: 0.5, y: 0 }), /Spatial.place: at/);
  refuses(() => Spatial.at(origin)([]), /index must be a Spatial index/);
  refuses(() => Spatial.within({ origin, radius: NaN }), /radius/);
  refuses(() => Spatial.within({ origin, radius: 1, hex: "oddR", metric: "manhattan" }), /left out on a hex map/);
  const twice = JSON.stringify({ version: 1, entries: [{ id: 1, at: origin }, { id: 1, at: origin }] });
  match(leftOf(Codec.parse(codec)(twice)).message, /entries.*1.*id.*no earlier entry/);
});
