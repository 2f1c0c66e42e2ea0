import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { Grid, Mask } from "gloam";
import { comparable, sameGrids } from "gloam/testing";
import { refuses } from "../support/assertions.ts";

const of = (cell) => Grid.fromRows([[0, cell]]);
const loop = (name) => {
  const value = { name };
  return Object.assign(value, { self: value });
};
const samples = () => [
  ...[0, -0, NaN, "0", undefined, null, [], {}, [1], { 0: 1 }, { a: undefined }, { b: undefined }].map(of),
  ...[new Set([1]), new Set([2]), new Map([[1, of(1)]]), new Map([[1, of(2)]]), new Date(1), new Date(2)].map(of),
  ...[of(1), of(2), loop("a"), loop("b"), new Uint8Array([1])].map(of),
  Grid.fromRows([[0], [0]]),
  Grid.make(0, 1, () => 0),
  Grid.make(1, 0, () => 0),
  ...[5, 6].map((x) => Mask.fromPoints({ width: 1e9, height: 1e9 })([{ x, y: 0 }, { x: 1e8, y: 1e8 }])),
];

Deno.test("grids are the same exactly when their cells are", () => {
  for (const [i, a] of samples().entries()) {
    for (const [j, b] of samples().entries()) {
      equal(sameGrids(a, b), i === j, `${i} and ${j}`);
      equal(isDeepStrictEqual(comparable({ maps: [a] }), comparable({ maps: [b] })), i === j, `${i} and ${j}`);
    }
  }
});

Deno.test("only grids are judged, and two endless views are refused", () => {
  for (const other of [null, 1, [[0, 1]], { width: 2, height: 1 }]) {
    deepEqual([sameGrids(of(1), other), sameGrids(other, of(1))], [undefined, undefined]);
  }
  equal(sameGrids(of(1), { width: 2, height: 1, at: (x) => x }), true);
  const endless = () => Grid.view(1e9, 1e9, () => 0);
  refuses(() => sameGrids(endless(), endless()), /^sameGrids: the size/);
});
