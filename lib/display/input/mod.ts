/**
 * Keys, mouse actions and other events as plain data, and a pure decoder for the bytes that a terminal sends.
 *
 * @module
 */
export type {
  Event,
  ExtraEvent,
  FocusEvent,
  Hit,
  KeyEvent,
  KeyUpEvent,
  Modifiers,
  MouseButton,
  MouseEvent,
  PasteEvent,
  ResizeEvent,
  SwipeEvent,
  TickEvent,
  UnknownEvent,
  WheelEvent,
} from "./_events.ts";
export { decode, type Decoder, decoder, flush, timeout } from "./_decoder.ts";
export { direction, type DirectionWithModifiers, directionWithModifiers } from "./_directions.ts";
export { key, keyName } from "./_keys.ts";
