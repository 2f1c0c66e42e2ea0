// Forms too simple ever to change, which therefore carry no version.
import { checkPoint, checkRect } from "../../core/_check.ts";
import { checkColor, type Color, hexText } from "../../core/color/_color.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import * as t from "../../deps/io_ts.ts";
import { type Codec, define, isRecord, numberWhere, sizeFields } from "./_define.ts";

export function integer(): Codec<number> {
  return numberWhere("an integer", Number.isSafeInteger);
}

/**
 * A point with integer coordinates, stored as it is.
 *
 * ```ts
 * import { Codec } from "gloam";
 * Codec.point.encode({ x: 3, y: -1 }); // => { x: 3, y: -1 }
 * ```
 */
export const point: Codec<Point> = /* @__PURE__ */ define<Point, Point>({
  where: "Codec.point",
  form: () => t.type({ x: integer(), y: integer() }),
  is: ({ x, y }) => Number.isSafeInteger(x) && Number.isSafeInteger(y),
  load: ({ x, y }) => ({ x, y }),
  save: (value) => {
    checkPoint("Codec.point", "the value", value);
    return { x: value.x, y: value.y };
  },
});

/**
 * A rectangle, stored as it is.
 *
 * ```ts
 * import { Codec } from "gloam";
 * Codec.rect.decode({ x: 0, y: 0, width: -1, height: 1 })._tag; // => "Left"
 * ```
 */
export const rect: Codec<Rect> = /* @__PURE__ */ define<Rect, Rect>({
  where: "Codec.rect",
  form: () => t.type({ x: integer(), y: integer(), ...sizeFields() }),
  is: (value) => point.is(value) && t.type(sizeFields()).is(value),
  load: ({ x, y, width, height }) => ({ x, y, width, height }),
  save: (value) => {
    checkRect("Codec.rect", "rect", value);
    return { x: value.x, y: value.y, width: value.width, height: value.height };
  },
});

/**
 * A colour, stored as `#rrggbb`, or as `#rrggbbaa` unless it is opaque.
 *
 * ```ts
 * import { Codec, Color } from "gloam";
 * Codec.color.encode(Color.rgb(255, 128, 0)); // => "#ff8000"
 * ```
 */
export const color: Codec<Color> = /* @__PURE__ */ new t.Type<Color, unknown>(
  "a colour as #rrggbb or #rrggbbaa",
  (value): value is Color =>
    isRecord(value) &&
    [value.r, value.g, value.b, value.a].every((channel) => typeof channel === "number" && (channel & 255) === channel),
  (stored, context) => {
    if (typeof stored !== "string" || !/^#([0-9a-f]{2}){3,4}$/i.test(stored)) return t.failure(stored, context);
    const [r, g, b, a] = [1, 3, 5, 7].map((start) => parseInt(stored.slice(start, start + 2) || "ff", 16));
    return t.success({ r, g, b, a });
  },
  (value) => {
    checkColor("Codec.color", "color", value);
    return hexText(value);
  },
);

const SPELLED: readonly unknown[] = ["Infinity", "-Infinity", "NaN", "-0"];

/**
 * Any number. Those that JSON would lose are stored as "Infinity", "-Infinity", "NaN" and "-0".
 *
 * ```ts
 * import { Codec } from "gloam";
 * [1.5, Infinity].map(Codec.number.encode); // => [1.5, "Infinity"]
 * ```
 */
export const number: Codec<number> = /* @__PURE__ */ new t.Type<number, unknown>(
  "a number",
  (value): value is number => typeof value === "number",
  (stored, context) =>
    typeof stored === "number" || SPELLED.includes(stored) ? t.success(Number(stored)) : t.failure(stored, context),
  (value) => Object.is(value, -0) ? "-0" : Number.isFinite(value) ? value : String(value),
);
