import type { Properties, Value } from "./_map.ts";
import { isFields, type Part } from "./_part.ts";

/** JSON gives the members of a class without their types, but the items of a list with them. */
export function untyped(value: unknown): Value {
  if (Array.isArray(value)) return value.map((item) => untyped(isFields(item) && "value" in item ? item.value : item));
  if (!isFields(value)) return (value ?? "") as Value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, untyped(member)]));
}

function valueOf(property: Part): Value {
  switch (property.text("type", "string")) {
    case "int":
    case "float":
    case "object":
      return property.number("value", undefined, Infinity);
    case "bool":
      return property.flag("value");
    case "list":
      return property.parts("value").map(valueOf);
    case "class":
      return property.has("value") ? untyped(property.fields.value) : recordOf(property, valueOf);
    default:
      return untyped(property.fields.value);
  }
}

function recordOf(owner: Part, read: (property: Part) => Value): Properties {
  return Object.fromEntries(owner.parts("properties").map((property) => [property.text("name"), read(property)]));
}

export function propertiesOf(owner: Part): Properties {
  // Before Tiled 1.2, JSON had a plain record.
  if (isFields(owner.fields.properties)) return untyped(owner.fields.properties) as Properties;
  return recordOf(owner, (property) =>
    // Tiled puts the alpha first, where CSS and the rest of the library would take it for red.
    property.fields.type === "color"
      ? property.text("value", "").replace(/^#(\w{2})(\w{6})$/, "#$2$1")
      : valueOf(property));
}
