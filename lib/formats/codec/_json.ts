import { quote } from "../../core/_check.ts";
import { attempt, type EncodeError, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { readText, type TextSource } from "../_text.ts";
import type { Codec } from "./_define.ts";
import { toDecodeError } from "./_errors.ts";
import { readJson } from "./_json_syntax.ts";

/**
 * Reads JSON, as text or as the bytes of a file, and decodes it.
 *
 * ```ts
 * import { Codec } from "gloam";
 * Codec.parse(Codec.point)('{ "x": 1, "y": 2 }'); // => { _tag: "Right", right: { x: 1, y: 2 } }
 * Codec.parse(Codec.point)('{ "x": 1 }'); // => { _tag: "Left", left: { message: "y: expected an integer, but found nothing" } }
 * ```
 */
export function parse<A>(codec: Codec<A>): (source: TextSource) => Either<DecodeError, A> {
  return (source) =>
    attempt(() => {
      const result = codec.decode(readJson(readText("Codec.parse", source)));
      return result._tag === "Right" ? result.right : refuse(toDecodeError(result.left).message);
    });
}

/**
 * Encodes a value as JSON, and reads the text back to be sure that it will load. A value that JSON would lose, such as
 * Infinity under `t.number`, is a Left: better a failed save than a broken one.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { Codec } from "gloam";
 * Codec.stringify(t.array(Codec.number))([1, Infinity]); // => { _tag: "Right", right: '[1,"Infinity"]' }
 * Codec.stringify(t.array(t.number))([1, Infinity])._tag; // => "Left"
 * ```
 */
export function stringify<A>(codec: Codec<A>): (value: A) => Either<EncodeError, string> {
  return (value) => {
    const stored = codec.encode(value);
    let loss: string | undefined;
    const watch = (key: string, part: unknown): unknown => {
      if (typeof part === "number" && !Number.isFinite(part)) loss ??= `${part} at the key ${quote(key)}`;
      return part;
    };
    return attempt(() => {
      let text: string;
      try {
        text = JSON.stringify(stored, watch) ?? "";
      } catch (error) {
        refuse(`JSON cannot hold the value: ${(error as Error).message.split("\n")[0]}`);
      }
      if (loss) refuse(`JSON cannot hold ${loss}: store it with Codec.number`);
      const loaded = parse(codec)(text);
      return loaded._tag === "Right" ? text : refuse(`the value would not load again: ${loaded.left.message}`);
    });
  };
}
