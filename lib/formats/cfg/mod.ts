/**
 * Reads libtcod's configuration files, and its name sets, which have the same syntax.
 *
 * @module
 */
export type { PropertySchema, PropertyType, Schema, StructSchema, ValueType } from "./_schema.ts";
export type { Scalar, Value } from "./_values.ts";
export { decode, type Options, type Struct } from "./_decode.ts";
export { decodeNames } from "./_names.ts";
