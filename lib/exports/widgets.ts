export * as Input from "../display/input/mod.ts";
export * as Layout from "../display/ui/layout.ts";
/** A value on its way from one state to another. */
export type Tween<A> = import("../display/ui/tween/mod.ts").Tween<A>;
export * as Tween from "../display/ui/tween/mod.ts";
