// Types only: fp-ts' modules are CommonJS and would not tree-shake.
export type { Either } from "npm:fp-ts@^2.16.11/lib/Either.js";
export type { Eq } from "npm:fp-ts@^2.16.11/lib/Eq.js";
export type { Monoid } from "npm:fp-ts@^2.16.11/lib/Monoid.js";
export type { Option } from "npm:fp-ts@^2.16.11/lib/Option.js";
export type { Ord } from "npm:fp-ts@^2.16.11/lib/Ord.js";
export type { Show } from "npm:fp-ts@^2.16.11/lib/Show.js";
export type { State } from "npm:fp-ts@^2.16.11/lib/State.js";
