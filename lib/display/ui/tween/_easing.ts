// The curves of Robert Penner, "Programming Macromedia Flash MX" (2002), chapter 7. Only the "in" form of each is
// written down: "out" is that turned about the centre, and "inOut" is one and then the other.
import { checkOneOf } from "../../../core/_check.ts";
import { toFraction } from "../../../core/color/_arithmetic.ts";
import { pow } from "../../../core/maths/_powers.ts";
import { cosDegrees } from "../../../core/maths/_sine.ts";

/** How a change speeds up ("in"), slows down ("out"), or does both. "Elastic" and "Back" overshoot. */
export type Easing =
  | "linear"
  | `${"in" | "out" | "inOut"}${
    | "Quad"
    | "Cubic"
    | "Quart"
    | "Quint"
    | "Sine"
    | "Expo"
    | "Circ"
    | "Elastic"
    | "Back"
    | "Bounce"}`;

/** Penner gives the two halves of an "inOut" curve a wider swing. */
type Curve = (t: number, isHalf: boolean) => number;

/** This makes "Back" overshoot by a tenth. */
const BACK_SWING = 1.70158;

/** Parabolas of one curvature, each half as wide as the one before. */
function bounce(t: number): number {
  const time = 11 * (1 - t);
  const [middle, halfWidth] = time < 4 ? [0, 4] : time < 8 ? [6, 2] : time < 10 ? [9, 1] : [10.5, 0.5];
  return (halfWidth * halfWidth - (time - middle) * (time - middle)) / 16;
}

const CURVES: Readonly<Record<string, Curve>> = {
  Quad: (t) => t * t,
  Cubic: (t) => t * t * t,
  Quart: (t) => t * t * t * t,
  Quint: (t) => t * t * t * t * t,
  Sine: (t) => 1 - cosDegrees(90 * t),
  Expo: (t) => pow(2, 10 * (t - 1)),
  Circ: (t) => 1 - Math.sqrt(1 - t * t),
  Elastic: (t, isHalf) => pow(2, 10 * (t - 1)) * cosDegrees(360 * (t - 1) / (isHalf ? 0.45 : 0.3)),
  Back: (t, isHalf) => t * t * (t + (t - 1) * BACK_SWING * (isHalf ? 1.525 : 1)),
  Bounce: bounce,
};

function listEasings(): Easing[] {
  const curved = Object.keys(CURVES).flatMap((curve) => [`in${curve}`, `out${curve}`, `inOut${curve}`]);
  return ["linear", ...curved as Easing[]];
}

/** All 31 easings. */
export const easings: readonly Easing[] = /* @__PURE__ */ listEasings();

function curveOf(easing: Easing): (t: number) => number {
  if (easing === "linear") return (t) => t;
  const curve = CURVES[easing.replace(/^(inOut|in|out)/, "")];
  if (easing.startsWith("out")) return (t) => 1 - curve(1 - t, false);
  if (!easing.startsWith("inOut")) return (t) => curve(t, false);
  return (t) => t < 0.5 ? curve(2 * t, true) / 2 : 1 - curve(2 - 2 * t, true) / 2;
}

/**
 * Returns an easing's curve: a function from a time, from 0 to 1, to how far the change has gone. Earlier times give 0,
 * and later ones give 1.
 *
 * ```ts
 * import { Tween } from "gloam";
 * [0, 0.5, 1].map(Tween.ease("outQuad")); // => [0, 0.75, 1]
 * ```
 */
export function ease(easing: Easing): (t: number) => number {
  checkOneOf("Tween.ease", "easing", easing, easings);
  const curve = curveOf(easing);
  return (t) => {
    const fraction = toFraction("Tween.ease", t);
    return fraction === 0 || fraction === 1 ? fraction : curve(fraction);
  };
}
