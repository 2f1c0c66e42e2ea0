/**
 * Colours: arithmetic, HSV, gradients, blending and parsing.
 *
 * @module
 */
export { black, type Color, Eq, rgb, Show, transparent, white } from "./_color.ts";
export {
  add,
  gradient,
  type GradientKey,
  lerp,
  MonoidLighten,
  MonoidSum,
  multiply,
  scale,
  subtract,
} from "./_arithmetic.ts";
export { fromHsv, type Hsv, scaleHsv, toHsv } from "./_hsv.ts";
export { mix } from "./_oklab.ts";
export { blend, type BlendMode, blendModes, type BlendOptions } from "./_blend.ts";
export { parse } from "./_parse.ts";
export { type ColorLike, toHex } from "./_resolve.ts";
