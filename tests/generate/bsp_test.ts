import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Bsp, pipe, Random } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";
import { point, vectors } from "../support/data.ts";

const rect = ([x, y, width, height]) => ({ x, y, width, height });
const listed = ({ x, y, width, height }) => [x, y, width, height];
const ORDERS = ["preOrder", "inOrder", "postOrder", "levelOrder", "invertedLevelOrder"];
const cut = (orientation, position) => Bsp.split({ orientation, position });

Deno.test("splits, traversals, find and resize equal libtcod's", () => {
  for (const vector of vectors("libtcod/bsp")) {
    const tree = vector.splits.reduce((tree, { node, horizontal, position }) => {
      const target = [...node].reduce((above, side) => above.split[side === "L" ? "first" : "second"], tree);
      return Bsp.replace(cut(horizontal ? "horizontal" : "vertical", position)(target))(tree);
    }, Bsp.make(rect(vector.rect)));
    for (const order of ORDERS) deepEqual([...Bsp[order](tree)].map(listed), vector[order]);
    for (const { point: at, node } of vector.find) {
      const found = Bsp.find(point(at))(tree);
      deepEqual(found._tag === "Some" ? listed(found.value) : null, node);
      equal(Bsp.contains(point(at))(tree), node !== null);
    }
    deepEqual([...Bsp.preOrder(Bsp.resize(rect(vector.resize.rect))(tree))].map(listed), vector.resize.preOrder);
  }
});

const between = (min, max) => fc.integer({ min, max });
const anyRect = fc.record({ x: between(-9, 9), y: between(-9, 9), width: between(0, 40), height: between(0, 40) });
const ratio = fc.constantFrom(0, 1, 1.5, 4, Infinity);
const anyOptions = fc.record({
  minWidth: between(1, 9),
  minHeight: between(1, 9),
  depth: fc.constantFrom(0, 2, 5, Infinity),
  maxWidthRatio: ratio,
  maxHeightRatio: ratio,
});
const grown = (bounds, options, seed) => pipe(Bsp.make(bounds), Bsp.splitRecursive(options), Random.run(seed));

function assertTiles(tree) {
  const leaves = [...Bsp.leaves(tree)];
  equal(leaves.reduce((area, leaf) => area + leaf.width * leaf.height, 0), tree.width * tree.height);
  for (let y = tree.y; y < tree.y + tree.height; y++) {
    for (let x = tree.x; x < tree.x + tree.width; x++) ok(Bsp.contains({ x, y })(someOf(Bsp.find({ x, y })(tree))));
  }
  for (const node of Bsp.preOrder(tree)) {
    for (const part of node.split ? [node.split.first, node.split.second] : []) equal(part.depth, node.depth + 1);
  }
}

Deno.test("a recursive split tiles its rectangle, keeps the least size, and stops only when it must", () => {
  holds(fc.property(anyRect, anyOptions, fc.nat(), (bounds, options, seed) => {
    const tree = grown(bounds, options, seed);
    assertTiles(tree);
    for (const { width, height, depth } of Bsp.leaves(tree)) {
      ok(width >= Math.min(options.minWidth, bounds.width) && height >= Math.min(options.minHeight, bounds.height));
      ok(
        depth === options.depth ||
          depth < options.depth && width < 2 * options.minWidth && height < 2 * options.minHeight,
      );
    }
    deepEqual(JSON.parse(JSON.stringify(tree)), tree);
  }));
});

Deno.test("the ratios decide which way to cut, and otherwise chance does", () => {
  const ways = (width, height) =>
    [
      ...new Set(Array.from({ length: 30 }, (_, seed) =>
        grown(rect([0, 0, width, height]), { minWidth: 2, minHeight: 2, depth: 1 }, seed).split.orientation)),
    ].sort();
  deepEqual([ways(16, 10), ways(10, 16), ways(15, 10)], [["vertical"], ["horizontal"], ["horizontal", "vertical"]]);
});

Deno.test("a tree resized to any rectangle still tiles it", () => {
  holds(fc.property(anyRect, anyOptions, anyRect, (bounds, options, other) => {
    const resized = Bsp.resize(other)(grown(bounds, options, 1));
    deepEqual(listed(resized), listed(other));
    assertTiles(resized);
  }));
});

Deno.test("parent, replace and prune find a node by its rectangle", () => {
  const tree = grown(rect([0, 0, 30, 20]), { minWidth: 4, minHeight: 4 }, 1);
  for (const node of Bsp.levelOrder(tree)) {
    equal(Bsp.isLeaf(node), !node.split);
    if (node.split) {
      for (const part of [node.split.first, node.split.second]) equal(someOf(Bsp.parent(part)(tree)), node);
    }
  }
  deepEqual([Bsp.parent(tree)(tree)._tag, Bsp.parent(rect([1, 1, 2, 2]))(tree)._tag], ["None", "None"]);
  const { first, second } = tree.split;
  const pruned = Bsp.replace(Bsp.prune(first))(tree);
  ok(first.split && Bsp.isLeaf(pruned.split.first));
  equal(pruned.split.second, second);
  assertTiles(Bsp.replace(grown(first, { minWidth: 2, minHeight: 2 }, 2))(tree));
});

Deno.test("a tree 30,000 deep is no trouble", () => {
  const DEPTH = 30_000;
  let tree = Bsp.make(rect([DEPTH, 0, 1, 1]));
  tree = { ...tree, depth: DEPTH };
  for (let x = DEPTH - 1; x >= 0; x--) {
    const node = cut("vertical", x + 1)({ ...rect([x, 0, DEPTH + 1 - x, 1]), depth: x });
    tree = { ...node, split: { ...node.split, second: tree } };
  }
  for (const order of ORDERS) equal([...Bsp[order](tree)].length, 2 * DEPTH + 1);
  const deepest = someOf(Bsp.find({ x: DEPTH, y: 0 })(Bsp.resize(rect([0, 0, DEPTH + 1, 2]))(tree)));
  deepEqual(deepest, { x: DEPTH, y: 0, width: 1, height: 2, depth: DEPTH });
  equal([...Bsp.leaves(Bsp.replace(Bsp.make(rect([DEPTH - 1, 0, 2, 1])))(tree))].length, DEPTH);
});

Deno.test("traversals are lazy and can be repeated", () => {
  const tree = cut("vertical", 1)(Bsp.make(rect([0, 0, 2, 1])));
  const trapped = {
    ...tree.split.second,
    get split() {
      throw new Error("read too far");
    },
  };
  for (const order of ["preOrder", "inOrder", "postOrder", "levelOrder", "leaves"]) {
    const [first] = Bsp[order]({ ...tree, split: { ...tree.split, second: trapped } });
    const nodes = Bsp[order](tree);
    deepEqual([listed([...nodes][0]), listed([...nodes][0])], [listed(first), listed(first)]);
  }
});

Deno.test("Bsp refuses mistakes", () => {
  const root = Bsp.make(rect([0, 0, 5, 1]));
  const sizes = { minWidth: 1, minHeight: 1 };
  for (const bad of [NaN, Infinity, 1.5, -1]) {
    refuses(() => Bsp.make(rect([0, 0, bad, 1])), /Bsp.make: rect.width/);
    refuses(() => Bsp.resize(rect([0, 0, 1, bad])), /Bsp.resize: rect.height/);
    refuses(() => Bsp.splitRecursive({ ...sizes, minHeight: bad }), /minHeight/);
  }
  for (const bad of [NaN, 0, 5, 1.5]) {
    refuses(() => cut("vertical", bad)(root), /position must be an integer from 1 to 4/);
  }
  refuses(() => cut("horizontal", 0)(root), /at least 2 cells across the cut, but got 5x1/);
  refuses(() => cut("diagonal", 1), /orientation/);
  refuses(() => Bsp.splitRecursive({ ...sizes, depth: -1 }), /depth/);
  refuses(() => Bsp.splitRecursive({ ...sizes, maxWidthRatio: NaN }), /maxWidthRatio/);
  refuses(() => Bsp.replace(Bsp.make(rect([1, 0, 2, 1])))(root), /a node in the tree/);
  refuses(() => Bsp.find({ x: NaN, y: 0 }), /Bsp.find: point/);
  const huge = rect([0, 0, 2e9, 2e9]);
  refuses(() => grown(huge, sizes, 1), /at most 1048576 leaves/);
  equal([...Bsp.leaves(grown(huge, { ...sizes, depth: 3 }, 1))].length, 8);
});
