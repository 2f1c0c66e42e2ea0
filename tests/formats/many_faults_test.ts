import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import * as fc from "fast-check";
import * as t from "io-ts";
import { Codec } from "gloam";
import { holds, leftOf, rightOf } from "../support/assertions.ts";

const COUNT = 20_000;
const list = (item, length = COUNT) => Array(length).fill(item);

Deno.test("of very many faults only a few are looked at, and the message is that of the first", () => {
  let faults = 0;
  const leaf = new t.Type("a count", t.number.is, (value, context) => {
    if (typeof value !== "number") faults++;
    return t.number.validate(value, context);
  }, t.identity);
  const tree = t.recursion("Tree", () => t.union([leaf, t.array(tree)]));
  const tagged = (kind) => t.type({ items: t.array(leaf), kind: t.literal(kind) });
  for (
    const [codec, stored] of [
      [t.array(leaf), list("x")],
      [t.readonlyArray(t.type({ x: leaf })), [...list({ x: 1 }), ...list({ x: "x" })]],
      [t.array(t.array(leaf)), list(list("x", 200), 200)],
      [t.record(t.string, leaf), { ...list("x") }],
      [t.tuple([t.array(leaf), t.array(leaf)]), [list("x"), list("x")]],
      [t.intersection([t.strict({ a: t.array(leaf) }), t.partial({ b: t.array(leaf) })]), { a: list(""), b: list("") }],
      [t.union([t.null, tagged("a"), tagged("b")]), { kind: "b", items: list("x") }],
      [t.array(t.refinement(t.type({ x: t.string }), ({ x }) => leaf.decode(x)._tag === "Right")), list({ x: "x" })],
      [tree, [1, [list("x")]]],
      [Codec.versioned(t.array(leaf)), { version: 1, data: list("x") }],
      [Codec.grid(t.array(leaf)), { version: 1, width: 1, height: 1, cells: [list("x")] }],
    ]
  ) {
    const expected = Codec.toDecodeError(leftOf(codec.decode(stored)));
    faults = 0;
    deepEqual(leftOf(Codec.parse(codec)(JSON.stringify(stored))), expected);
    ok(faults < 100, `${codec.name} met ${faults} faults`);
  }
});

Deno.test("a codec that forgives faults gets all of its data", () => {
  // io-ts-types makes such codecs by cloning one, tag and all.
  const strict = t.array(t.number);
  const forgiving = Object.assign(Object.create(strict), { validate: (items) => t.success(items.filter(t.number.is)) });
  const stored = { items: ["x", ...list(1)] };
  deepEqual(rightOf(Codec.parse(t.type({ items: forgiving }))(JSON.stringify(stored))), { items: list(1) });
});

Deno.test("parse gives the verdict of io-ts on long lists", () => {
  const codec = t.array(t.union([t.null, t.type({ at: Codec.point }), t.array(t.string)]));
  const item = fc.constantFrom(null, { at: { x: 1, y: 2 } }, ["a"], [], { at: { x: 1 } }, [1], 3);
  holds(
    fc.property(fc.array(item, { maxLength: 3 }), (items) => {
      const stored = [...list(null, 1100), ...items];
      const verdict = codec.decode(stored);
      const expected = verdict._tag === "Left" ? { _tag: "Left", left: Codec.toDecodeError(verdict.left) } : verdict;
      deepEqual(Codec.parse(codec)(JSON.stringify(stored)), expected);
    }),
    40,
  );
});
