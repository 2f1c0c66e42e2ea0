// How the codecs are made: a stored form is checked for its shape by io-ts, and then for its meaning.
import { checkSize, fail, MAX_DECODED_CELLS, MAX_SIDE } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import * as t from "../../deps/io_ts.ts";
import type { IoCodec } from "../../deps/types.ts";
import { mismatch } from "./_errors.ts";
import { validateBriefly } from "./_first_fault.ts";

export { isGrid } from "../../core/grid/_internal.ts";

/** An io-ts codec between a value and its stored form. Any io-ts codec that decodes `unknown` is one. */
export type Codec<A> = IoCodec<A>;

/** Rejects a part, named by its dotted path: with a Left while decoding, and with a RangeError while encoding. */
export type Reject = (path: string, expected: string, got: unknown) => never;

/** Decodes a part with a codec. */
export type Read = <B>(path: string, codec: Codec<B>, stored: unknown) => B;

interface Definition<A, F> {
  /** The public name, such as "Codec.level". */
  readonly where: string;
  /** Absent from forms too simple ever to change. */
  readonly version?: number;
  /**
   * For a codec at version 2: whether a form uses nothing that version 1 lacks. Such a form is written as version 1, so
   * that older programs can read it, and is read only under that number.
   */
  readonly fitsVersion1?: (form: Readonly<Record<string, unknown>>) => boolean;
  /** Called on first use, so that importing builds nothing. */
  readonly form: () => t.Decoder<unknown, F>;
  readonly is: (value: Readonly<Record<string, unknown>>) => boolean;
  /** What must hold both of a value that is encoded and of one that has been decoded. */
  readonly check?: (value: A, reject: Reject) => void;
  readonly load: (form: F, reject: Reject, read: Read) => A;
  readonly save: (value: A, reject: Reject) => object;
}

class Rejection {
  constructor(readonly errors: t.Errors) {}
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null;
}

/** A codec of the numbers that pass a test. Its name is what an error says was expected. */
export function numberWhere(name: string, test: (value: number) => boolean): Codec<number> {
  const is = (value: unknown): value is number => typeof value === "number" && test(value);
  return new t.Type(name, is, (value, context) => is(value) ? t.success(value) : t.failure(value, context), t.identity);
}

export function integerIn(min: number, max: number): Codec<number> {
  return numberWhere(
    `an integer from ${min} to ${max}`,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  );
}

export function sizeFields(): { readonly width: Codec<number>; readonly height: Codec<number> } {
  return { width: integerIn(0, MAX_SIDE), height: integerIn(0, MAX_SIDE) };
}

export function isStorable({ width, height }: Size): boolean {
  return (width || 1) * (height || 1) <= MAX_DECODED_CELLS;
}

/** The number of cells in a size, which is rejected if there are too many. */
export function cellCount(size: Size, reject: Reject): number {
  const { width, height } = size;
  checkSize("Codec", width, height);
  if (!isStorable(size)) reject("width", `a size of at most ${MAX_DECODED_CELLS} cells`, { width, height });
  return width * height;
}

/** The version of a stored form, unless it is newer than `latest`. */
export function readVersion(stored: unknown, context: t.Context, latest: number): t.Validation<number> {
  if (!isRecord(stored) || Array.isArray(stored)) {
    return t.failure(stored, context, mismatch("an object with a version", stored));
  }
  const { version } = stored;
  const codec = numberWhere("a version of 1 or more", integerIn(1, latest).is);
  const below = t.appendContext(context, "version", codec, version);
  if (!Number.isSafeInteger(version) || (version as number) <= latest) return codec.validate(version, below);
  return t.failure(version, below, `${version} is newer than ${latest}, the latest version that this program reads`);
}

export function define<A, F>(definition: Definition<A, F>): Codec<A> {
  const { where, version, fitsVersion1, check, load, save } = definition;
  let form: t.Decoder<unknown, F> | undefined;

  const validate = (stored: unknown, context: t.Context): t.Validation<A> => {
    const below = (path: string, codec: t.Decoder<unknown, unknown>): t.Context =>
      path.split(".").reduce((above, key) => t.appendContext(above, key, codec), context);
    const accept = <B>(result: t.Validation<B>): B => {
      if (result._tag === "Left") throw new Rejection(result.left);
      return result.right;
    };
    const reject: Reject = (path, expected, value) => {
      throw new Rejection([{ value, context: below(path, t.unknown), message: mismatch(expected, value) }]);
    };
    const read: Read = (path, codec, part) => accept(validateBriefly(codec, part, below(path, codec)));
    try {
      if (version !== undefined) accept(readVersion(stored, context, version));
      if (fitsVersion1?.(stored as Record<string, unknown>)) accept(readVersion(stored, context, 1));
      const value = load(accept(validateBriefly(form ??= definition.form(), stored, context)), reject, read);
      check?.(value, reject);
      return t.success(value);
    } catch (error) {
      if (error instanceof Rejection) return t.failures(error.errors);
      throw error;
    }
  };

  const encode = (value: A): unknown => {
    const reject: Reject = (path, expected, got) => fail(where, path, expected, got);
    check?.(value, reject);
    const saved = save(value, reject) as Record<string, unknown>;
    return version === undefined ? saved : { version: fitsVersion1?.(saved) ? 1 : version, ...saved };
  };

  return new t.Type(where, (value): value is A => isRecord(value) && definition.is(value), validate, encode);
}
