import { quote } from "../../core/_check.ts";
import { accepted, attempt, type EncodeError, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import { readText, type TextSource } from "../_text.ts";
import type { Codec } from "./_define.ts";
import { toDecodeError } from "./_errors.ts";
import { validateBriefly } from "./_first_fault.ts";
import { readJson } from "./_json_syntax.ts";
import { isBuiltIn, plainForm } from "./_plain.ts";
import { fromPlain } from "./_revive.ts";

/**
 * Reads JSON, as text or as the bytes of a file, and decodes it. Grids and other values in the forms that
 * {@linkcode revive} reads are restored first. It reads up to 2^26 characters, nested up to 256 deep, and stops at
 * the first fault in a long array or record. A text full of tiny objects needs about 20 times its length in memory.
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
      const text = readText("Codec.parse", source);
      const stored = text.includes('"$gloam"') ? accepted(fromPlain(readJson(text))) : readJson(text);
      const result = validateBriefly(codec, stored, [{ key: "", type: codec, actual: stored }]);
      return result._tag === "Right" ? result.right : refuse(toDecodeError(result.left).message);
    });
}

/**
 * Encodes a value as JSON, and reads the text back to be sure that it will load. Whatever the codec passes through
 * is kept, even a grid or a Map that it does not mention. What would be lost, such as a function, or Infinity under
 * `t.number`, gives a Left. But -0 under `t.number` is stored as 0, and an instance of your own class as its fields.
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
    // `part` has been through its own toJSON, and `original` has not.
    function watch(this: Readonly<Record<string, unknown>>, key: string, part: unknown): unknown {
      const original = this[key];
      if (typeof part === "number" && !Number.isFinite(part)) {
        loss ??= `${part} at the key ${quote(key)}: store it with Codec.number`;
      }
      if (typeof part === "function" || typeof part === "symbol") {
        loss ??= `the ${typeof part} at the key ${quote(key)}`;
      }
      const needsForm = isGrid(original) || isBuiltIn(original) || (part === undefined && Array.isArray(this));
      return needsForm ? plainForm("Codec.stringify", original) : part;
    }
    return attempt(() => {
      let text: string;
      try {
        text = JSON.stringify(stored, watch) ?? "";
      } catch (error) {
        refuse(`JSON cannot hold the value: ${(error as Error).message.split("\n")[0]}`);
      }
      if (loss) refuse(`JSON cannot hold ${loss}`);
      const loaded = parse(codec)(text);
      return loaded._tag === "Right" ? text : refuse(`the value would not load again: ${loaded.left.message}`);
    });
  };
}
