// Types only: fp-ts' modules are CommonJS and would not tree-shake.
// Each is fp-ts' or io-ts' own type under a local name, marked so that `deno doc` does not ask us to export that too.

/**
 * A value, or why there is none: fp-ts' `Either`.
 *
 * @internal
 */
export type Either<E, A> = import("npm:fp-ts@^2.16.11/lib/Either.js").Either<E, A>;

/** @internal */
export type Eq<A> = import("npm:fp-ts@^2.16.11/lib/Eq.js").Eq<A>;

/** @internal */
export type Monoid<A> = import("npm:fp-ts@^2.16.11/lib/Monoid.js").Monoid<A>;

/**
 * An answer that may not exist: fp-ts' `Option`.
 *
 * @internal
 */
export type Option<A> = import("npm:fp-ts@^2.16.11/lib/Option.js").Option<A>;

/** @internal */
export type Ord<A> = import("npm:fp-ts@^2.16.11/lib/Ord.js").Ord<A>;

/** @internal */
export type Show<A> = import("npm:fp-ts@^2.16.11/lib/Show.js").Show<A>;

/** @internal */
export type State<S, A> = import("npm:fp-ts@^2.16.11/lib/State.js").State<S, A>;

/** @internal */
export type Functions = typeof import("npm:fp-ts@^2.16.11/lib/function.js");

/** @internal */
export type IoCodec<A> = import("npm:io-ts@^2.2.22").Type<A, unknown, unknown>;

/** @internal */
export type IoErrors = import("npm:io-ts@^2.2.22").Errors;
