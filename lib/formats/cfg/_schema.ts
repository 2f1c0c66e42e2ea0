import { checkOneOf, fail } from "../../core/_check.ts";

/** The type of one value. A "char" is read as a string, a "color" as a `Color` and "dice" as `Dice`. */
export type ValueType = "bool" | "char" | "int" | "float" | "string" | "color" | "dice";

/** The type of a property: one value, or a list of them. */
export type PropertyType = ValueType | `${ValueType}[]`;

/** A property that is mandatory, or allows only some values. */
export interface PropertySchema {
  /** The type of its value. */
  readonly type: PropertyType;
  /** Whether every structure must set it. The default is false. */
  readonly mandatory?: boolean;
  /** For a string or a list of strings, the values that are allowed: libtcod's value list. */
  readonly oneOf?: readonly string[];
}

/** What one type of structure may hold. */
export interface StructSchema {
  /** Its properties, by name. */
  readonly properties?: Readonly<Record<string, PropertyType | PropertySchema>>;
  /** The flags that it may have: names that stand alone, without a value. */
  readonly flags?: readonly string[];
  /** The types of structure that it may hold. */
  readonly structs?: readonly string[];
}

/** The types of structure, by name. Any of them may stand at the top of a file. */
export type Schema = Readonly<Record<string, StructSchema>>;

export const VALUE_TYPES: readonly string[] = ["bool", "char", "int", "float", "string", "color", "dice"];

/** A type of structure, to which a file may add declarations of its own. */
export interface Declared {
  readonly properties: Map<string, PropertySchema>;
  readonly mandatory: readonly string[];
  readonly flags: ReadonlySet<string>;
  readonly structs: Set<string>;
}

export function declare({ properties = {}, flags, structs }: StructSchema): Declared {
  const entries = Object.entries(properties).map(([name, type]): [string, PropertySchema] => [
    name,
    typeof type === "string" ? { type } : type,
  ]);
  const mandatory = entries.filter(([, property]) => property?.mandatory).map(([name]) => name);
  return { properties: new Map(entries), mandatory, flags: new Set(flags), structs: new Set(structs) };
}

function copyOf(struct: StructSchema): StructSchema {
  const { properties, flags, structs } = declare(struct);
  const copies = [...properties].map((
    [name, { type, mandatory, oneOf }],
  ) => [name, { type, mandatory, oneOf: oneOf?.slice() }]);
  return { properties: Object.fromEntries(copies), flags: [...flags], structs: [...structs] };
}

/** A checked copy, so that the caller may change the schema afterwards. */
export function checkedSchema(where: string, schema: Schema): Schema {
  const types = VALUE_TYPES.flatMap((type) => [type, `${type}[]`]);
  for (const [name, struct] of Object.entries(schema)) {
    const { properties, structs } = declare(struct);
    for (const [key, property] of properties) {
      checkOneOf(where, `the type of ${name}.${key}`, property?.type, types);
      if (property.oneOf && !property.type.startsWith("string")) {
        fail(where, `the type of ${name}.${key}`, "a string, since it has oneOf", property.type);
      }
    }
    for (const inner of structs) checkOneOf(where, `each of ${name}.structs`, inner, Object.keys(schema));
  }
  return Object.fromEntries(Object.entries(schema).map(([name, struct]) => [name, copyOf(struct)]));
}
