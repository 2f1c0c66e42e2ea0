// How each kind of level becomes JSON.
import { quote } from "../../core/_check.ts";
import type { Codec } from "../../formats/codec/_define.ts";
import { stringify } from "../../formats/codec/_json.ts";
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

/** An answer is cached for good, so one that would not load, or would lose a value such as Infinity, is an error. */
function checkedEncoder(kind: string, codec: LevelCodec): Encoder {
  const write = stringify(codec as Codec<Level>);
  return (level) => {
    const text = write(level);
    if (text._tag === "Left") {
      throw new Error(`Edge.make: the codec of the kind ${quote(kind)} failed: ${text.left.message}`);
    }
    return JSON.parse(text.right);
  };
}

/** `Codec.level` stores only the fields of a `Level`. The first time that it leaves any out, the log says so. */
function plainEncoder(kind: string): Encoder {
  let hasWarned = false;
  return (level) => {
    const stored = levelCodec.encode(level) as object;
    const dropped = Object.entries(level).filter(([name, value]) => value !== undefined && !(name in stored));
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
  return codec ? checkedEncoder(kind, codec) : plainEncoder(kind);
}
