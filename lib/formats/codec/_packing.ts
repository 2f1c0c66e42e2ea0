// Lists of numbers as base64 text (RFC 4648, with padding). Bits go most significant first and bytes are big-endian,
// whatever the machine's own order.
import { viewOf } from "../_bytes.ts";
import type { Reject } from "./_define.ts";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PADDING = 0x3d;

function toBase64(bytes: Uint8Array): string {
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const group = (bytes[from] << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) text[to++] = ALPHABET.charCodeAt((group >> shift) & 63);
  }
  return new TextDecoder().decode(text.fill(PADDING, Math.ceil(bytes.length * 4 / 3)));
}

/** Exactly `length` bytes. The text is measured first, so a false size allocates nothing. */
function fromBase64(text: string, length: number, path: string, reject: Reject): Uint8Array {
  const [used, padded] = [Math.ceil(length * 4 / 3), 4 * Math.ceil(length / 3)];
  if (text.length !== padded) reject(path, `${padded} characters of base64`, text.length);
  if (text.slice(used) !== "=".repeat(padded - used)) reject(path, "base64 padding at the end", text.slice(used));
  const digits = new Int8Array(128).fill(-1);
  for (let digit = 0; digit < 64; digit++) digits[ALPHABET.charCodeAt(digit)] = digit;
  const bytes = new Uint8Array(length);
  for (let from = 0, to = 0, held = 0, bits = 0; from < used; from++) {
    const digit = digits[text.charCodeAt(from)] ?? -1;
    if (digit < 0) reject(path, `base64 at character ${from + 1}`, text[from]);
    held = (held << 6) | digit;
    if ((bits += 6) >= 8) bytes[to++] = held >> (bits -= 8);
  }
  return bytes;
}

/** Values of `depth` bits each, from 1 to 24, with no gaps between them. */
export function packBits(values: Uint8Array | Int32Array, depth: number): string {
  const bytes = new Uint8Array(Math.ceil(values.length * depth / 8));
  let [to, held, bits] = [0, 0, 0];
  for (let from = 0; from < values.length; from++) {
    held = (held << depth) | values[from];
    for (bits += depth; bits >= 8;) bytes[to++] = held >> (bits -= 8);
  }
  if (bits > 0) bytes[to] = held << (8 - bits);
  return toBase64(bytes);
}

export function unpackBits<T extends Uint8Array | Int32Array>(
  Values: new (length: number) => T,
  { text, count, depth }: { readonly text: string; readonly count: number; readonly depth: number },
  path: string,
  reject: Reject,
): T {
  const bytes = fromBase64(text, Math.ceil(count * depth / 8), path, reject);
  const values = new Values(count);
  for (let to = 0, from = 0, held = 0, bits = 0; to < count; to++) {
    for (; bits < depth; bits += 8) held = (held << 8) | bytes[from++];
    bits -= depth;
    values[to] = (held >> bits) & ((1 << depth) - 1);
  }
  return values;
}

export function unpackFlags(text: string, count: number, path: string, reject: Reject): Uint8Array {
  return unpackBits(Uint8Array, { text, count, depth: 1 }, path, reject);
}

interface NumberType {
  readonly bytes: number;
  /** The nearest value that the type holds. */
  readonly fit: (value: number) => number;
  readonly get: (view: DataView, offset: number) => number;
  readonly set: (view: DataView, offset: number, value: number) => void;
}

export type NumberTypeName = "uint8" | "int16" | "int32" | "float32" | "float64";

/** Narrowest first. An engine may write any of many patterns for NaN, so we choose one. */
export const NUMBER_TYPES: Readonly<Record<NumberTypeName, NumberType>> = {
  uint8: {
    bytes: 1,
    fit: (value) => value & 255,
    get: (view, offset) => view.getUint8(offset),
    set: (view, offset, value) => view.setUint8(offset, value),
  },
  int16: {
    bytes: 2,
    fit: (value) => (value << 16) >> 16,
    get: (view, offset) => view.getInt16(offset),
    set: (view, offset, value) => view.setInt16(offset, value),
  },
  int32: {
    bytes: 4,
    fit: (value) => value | 0,
    get: (view, offset) => view.getInt32(offset),
    set: (view, offset, value) => view.setInt32(offset, value),
  },
  float32: {
    bytes: 4,
    fit: (value) => Math.fround(value),
    get: (view, offset) => view.getFloat32(offset),
    set: (view, offset, value) =>
      Number.isNaN(value) ? view.setInt32(offset, 0x7fc00000) : view.setFloat32(offset, value),
  },
  float64: {
    bytes: 8,
    fit: (value) => value,
    get: (view, offset) => view.getFloat64(offset),
    set: (view, offset, value) =>
      Number.isNaN(value) ? view.setInt32(offset, 0x7ff80000) : view.setFloat64(offset, value),
  },
};

/** The narrowest type that holds every value exactly. */
export function narrowestType(values: Float64Array): NumberTypeName {
  const names = Object.keys(NUMBER_TYPES) as NumberTypeName[];
  return names.find((name) => {
    const { fit } = NUMBER_TYPES[name];
    return values.every((value) => Object.is(fit(value), value));
  }) as NumberTypeName;
}

export function packNumbers(values: ArrayLike<number>, type: NumberTypeName): string {
  const { bytes: size, set } = NUMBER_TYPES[type];
  const bytes = new Uint8Array(values.length * size);
  const view = viewOf(bytes);
  for (let index = 0; index < values.length; index++) set(view, index * size, values[index]);
  return toBase64(bytes);
}

export function unpackNumbers(
  { text, count, type }: { readonly text: string; readonly count: number; readonly type: NumberTypeName },
  path: string,
  reject: Reject,
): Float64Array {
  const { bytes: size, get } = NUMBER_TYPES[type];
  const view = viewOf(fromBase64(text, count * size, path, reject));
  const values = new Float64Array(count);
  for (let index = 0; index < count; index++) values[index] = get(view, index * size);
  return values;
}
