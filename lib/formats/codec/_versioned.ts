import { checkFunction, checkInteger } from "../../core/_check.ts";
import { right } from "../../core/_result.ts";
import * as t from "../../deps/io_ts.ts";
import { type Codec, readVersion } from "./_define.ts";
import { validateBriefly } from "./_first_fault.ts";

/** A codec that writes its latest version, and reads every version up to that. */
export type Versioned<A> = Codec<A> & {
  /** The version that is written, counted from 1. */
  readonly version: number;
};

/** The step from one version of a format to the next. */
export interface Migration<Old, A> {
  /** The codec of the new version. */
  readonly to: Codec<A>;
  /** Makes a value of the new version from one of the version before. */
  readonly upgrade: (old: Old) => A;
}

function withVersion<A>(version: number, codec: Codec<A>, readOlder?: t.Validate<unknown, A>): Versioned<A> {
  const validate: t.Validate<unknown, A> = (stored, context) => {
    const found = readVersion(stored, context, version);
    if (found._tag === "Left") return found;
    if (readOlder && found.right < version) return readOlder(stored, context);
    const { data } = stored as { readonly data?: unknown };
    return validateBriefly(codec, data, t.appendContext(context, "data", codec, data));
  };
  const encode = (value: A): unknown => ({ version, data: codec.encode(value) });
  return Object.assign(new t.Type(codec.name, codec.is, validate, encode), { version });
}

/**
 * Version 1 of a format of your own, stored as `{ version, data }`. Data of a newer version is refused with a message
 * that says so.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { Codec } from "gloam";
 * Codec.versioned(t.type({ depth: t.number })).encode({ depth: 3 }); // => { version: 1, data: { depth: 3 } }
 * ```
 */
export function versioned<A>(codec: Codec<A>): Versioned<A> {
  return withVersion(1, codec);
}

/**
 * The next version of a format. Older data is checked by the codec of its own version, and upgraded a step at a time.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { Codec, pipe } from "gloam";
 * const save = pipe(
 *   Codec.versioned(t.type({ depth: t.number })),
 *   Codec.migrate({ to: t.type({ depth: t.number, gold: t.number }), upgrade: (old) => ({ ...old, gold: 0 }) }),
 * );
 * save.decode({ version: 1, data: { depth: 3 } }); // => { _tag: "Right", right: { depth: 3, gold: 0 } }
 * ```
 */
export function migrate<Old, A>({ to, upgrade }: Migration<Old, A>): (older: Versioned<Old>) => Versioned<A> {
  checkFunction("Codec.migrate", "upgrade", upgrade);
  return (older) => {
    checkInteger("Codec.migrate", "the older codec's version", older.version, 1);
    return withVersion(older.version + 1, to, (stored, context) => {
      const old = older.validate(stored, context);
      return old._tag === "Left" ? old : right(upgrade(old.right));
    });
  };
}
