// Types only, as in types.ts: fp-ts' Applicative for each number of type parameters, and the types that it acts on.
import type * as A from "npm:fp-ts@^2.16.11/lib/Applicative.js";
// No path to the HKT module resolves both in Deno and in tsc, so it is reached through the index.
import type { hkt as H } from "npm:fp-ts@^2.16.11/lib/index.js";

/** @internal */
export type Applicative<F> = A.Applicative<F>;
/** @internal */
export type Applicative1<F extends URIS> = A.Applicative1<F>;
/** @internal */
export type Applicative2<F extends URIS2> = A.Applicative2<F>;
/** @internal */
export type Applicative2C<F extends URIS2, E> = A.Applicative2C<F, E>;
/** @internal */
export type Applicative3<F extends URIS3> = A.Applicative3<F>;
/** @internal */
export type Applicative3C<F extends URIS3, E> = A.Applicative3C<F, E>;
/** @internal */
export type Applicative4<F extends URIS4> = A.Applicative4<F>;

/** @internal */
export type HKT<F, B> = H.HKT<F, B>;
/** @internal */
export type Kind<F extends URIS, B> = H.Kind<F, B>;
/** @internal */
export type Kind2<F extends URIS2, E, B> = H.Kind2<F, E, B>;
/** @internal */
export type Kind3<F extends URIS3, R, E, B> = H.Kind3<F, R, E, B>;
/** @internal */
export type Kind4<F extends URIS4, S, R, E, B> = H.Kind4<F, S, R, E, B>;

/** @internal */
export type URIS = H.URIS;
/** @internal */
export type URIS2 = H.URIS2;
/** @internal */
export type URIS3 = H.URIS3;
/** @internal */
export type URIS4 = H.URIS4;
