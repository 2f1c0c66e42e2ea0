// How each kind of level or chunk becomes JSON.
import { fail, quote } from "../../core/_check.ts";
import type { Codec } from "../../formats/codec/_define.ts";
import { toDecodeError } from "../../formats/codec/_errors.ts";
import { level as levelCodec } from "../../formats/codec/_level.ts";
import type { Level } from "../../generate/mapgen/_level.ts";

export type Encoder = (level: Level) => unknown;

/** Any io-ts codec. The type of its values cannot be named, since it differs from kind to kind. */
export interface LevelCodec {
  /** Gives the JSON form of what the kind's generator makes. */
  readonly encode: (level: never) => unknown;
  /** Reads that form back. The service uses it to make sure that an answer will load. */
  readonly decode: (stored: unknown) => unknown;
}

export function checkCodec(where: string, name: string, codec: LevelCodec): void {
  if (typeof codec?.encode !== "function" || typeof codec.decode !== "function") {
    fail(where, name, "an io-ts codec", codec);
  }
}

function isLostInJson(value: unknown): boolean {
  if (typeof value === "number") return !Number.isFinite(value);
  return typeof value === "function" || value instanceof Map || value instanceof Set;
}

/**
 * An answer is cached for good, so one that would not load, or would lose a value such as Infinity, is an error.
 * `Codec.stringify` makes the same checks, but would add a tenth to the bundle.
 */
export function checkedEncoder<A>(kind: string, codec: Codec<A>): (value: A) => unknown {
  const failure = (cause: string): Error => new Error(`Edge.make: the codec of the kind ${quote(kind)} ${cause}`);
  const watch = (key: string, value: unknown): unknown => {
    if (!isLostInJson(value)) return value;
    const what = typeof value === "function" ? "a function" : value;
    throw failure(`gives ${what} at the key ${quote(key)}, which JSON cannot hold`);
  };
  return (value) => {
    const stored = JSON.parse(JSON.stringify(codec.encode(value), watch));
    const loaded = codec.decode(stored);
    if (loaded._tag === "Left") throw failure(`cannot read its own JSON: ${toDecodeError(loaded.left).message}`);
    return stored;
  };
}

/** `Codec.level` stores only the fields of a `Level`. The first time that it leaves any out, the log says so. */
function plainEncoder(kind: string): Encoder {
  let hasWarned = false;
  return (level) => {
    const stored = levelCodec.encode(level) as object;
    const dropped = Object.entries(level).filter(([name, value]) =>
      value !== undefined && !(name in stored) && name !== "topology"
    );
    if (dropped.length > 0 && !hasWarned) {
      hasWarned = true;
      const names = dropped.map(([name]) => quote(name)).join(", ");
      console.warn(
        `Edge.make: the JSON of the kind ${quote(kind)} leaves out ${names}. To send all fields, add it to codecs.`,
      );
    }
    return stored;
  };
}

export function encoderOf(kind: string, codec: LevelCodec | undefined): Encoder {
  return codec ? checkedEncoder(kind, codec as Codec<Level>) : plainEncoder(kind);
}
