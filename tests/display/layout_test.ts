import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Layout } from "gloam";
import { holds, refuses } from "../support/assertions.ts";

const parent = { x: 10, y: 20, width: 80, height: 24 };

Deno.test("each anchor puts a rectangle at that place in its parent", () => {
  const anchors = [["topLeft", "top", "topRight"], ["left", "center", "right"], [
    "bottomLeft",
    "bottom",
    "bottomRight",
  ]];
  anchors.forEach((row, down) =>
    row.forEach((anchor, across) => {
      const expected = { x: [10, 45, 80][across], y: [20, 30, 40][down], width: 10, height: 4 };
      deepEqual(Layout.place({ width: 10, height: 4, anchor })(parent), expected);
    })
  );
  deepEqual(Layout.place({})(parent), parent);
});

Deno.test("hints round halves down, add the offset and then keep to the limits", () => {
  const widthOf = (width) => Layout.place({ width })({ width: 5, height: 1 }).width;
  const hints = [{}, { offset: 4 }, { offset: -9 }, { min: 3 }, { offset: 4, max: 5 }];
  deepEqual(hints.map((hint) => widthOf({ fraction: 0.5, ...hint })), [2, 6, 0, 3, 5]);
  const placed = Layout.place({
    width: 3,
    height: 4,
    x: { fraction: -0.5, offset: 1 },
    y: 7,
    anchor: { x: 0.5, y: 1 },
  });
  deepEqual(placed({ width: 5, height: 5 }), { x: -3, y: 3, width: 3, height: 4 });
});

Deno.test("rows and columns tile their parent", () => {
  deepEqual(Layout.columns(["rest", 9, "rest"])(parent).map(({ width }) => width), [36, 9, 35]);
  deepEqual(Layout.rows([20, "rest", 20, 3])(parent).map(({ height }) => height), [20, 0, 4, 0]);
  deepEqual(Layout.rows([])(parent), []);
  const track = fc.oneof(fc.nat(50), fc.constant("rest"), fc.nat(10).map((tenths) => ({ fraction: tenths / 10 })));
  holds(fc.property(fc.array(track), (tracks) => {
    let edge = parent.x;
    for (const column of Layout.columns([...tracks, "rest"])(parent)) {
      ok(Number.isInteger(column.width) && column.width >= 0);
      deepEqual(column, { ...parent, x: edge, width: column.width });
      edge += column.width;
    }
    equal(edge, 90);
  }));
});

Deno.test("mistakes are refused", () => {
  for (const bad of [NaN, Infinity, 1.5, -1, 1e300]) {
    refuses(() => Layout.place({ width: bad }), /^Layout.place: width must be/);
    refuses(() => Layout.rows([1, { fraction: 1, min: bad }]), /^Layout.rows: tracks\[1\].min must be/);
    refuses(() => Layout.columns([])({ width: bad, height: 1 }), /parent.width must be/);
  }
  refuses(() => Layout.place({ x: { fraction: NaN } }), /x.fraction must be/);
  refuses(() => Layout.place({ height: { fraction: 1, min: 3, max: 2 } }), /height.max must be/);
  refuses(() => Layout.place({ anchor: "middle" }), /anchor must be one of/);
});
