// Gives Tiled's XML the shape of its JSON, so that one reader serves both.
import { refuseAt } from "../../core/_refusal.ts";
import { parseXml, XmlElement, XmlError } from "../../deps/parse_xml.ts";
import { placeOf } from "../_text.ts";
import { type Fields, OFFSET } from "./_part.ts";

/** The parser recurses, and takes some hundreds of bytes for each element. */
const DEEPEST = 256;
const MOST_ELEMENTS = 0x100000;

function admitElements(text: string): void {
  const marks =
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<[!/]?|=\s*"[^"<]*"|=\s*'[^'<]*'|\/?>/g;
  let [depth, elements, isInTag] = [0, 0, false];
  for (const { 0: mark, index } of text.matchAll(marks)) {
    if (mark === "<") [depth, elements, isInTag] = [depth + 1, elements + 1, true];
    else if (mark === "</" || (mark === "/>" && isInTag)) depth--;
    if (mark.endsWith(">")) isInTag = false;
    if (depth <= DEEPEST && elements <= MOST_ELEMENTS) continue;
    const { line, column } = placeOf(text, index!);
    if (depth > DEEPEST) refuseAt(line, column, `the XML is nested more than ${DEEPEST} deep`);
    refuseAt(line, column, `the XML has over ${MOST_ELEMENTS} elements: save its tile layers as CSV or Base64`);
  }
}

function parse(text: string): XmlElement {
  admitElements(text);
  try {
    return parseXml(text, { includeOffsets: true }).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+, column \d+\)\n[^]*/, "").slice(0, 100);
    refuseAt(error.line, error.column, `the XML is damaged: ${cause}`);
  }
}

function childrenOf(element: XmlElement, name?: string): XmlElement[] {
  return element.children.filter((child) =>
    child instanceof XmlElement && (name ?? child.name) === child.name
  ) as XmlElement[];
}

function propertyOf(element: XmlElement): Fields {
  const fields = fieldsOf(element);
  if (fields.type === "list") fields.value = childrenOf(element, "item").map(propertyOf);
  else if (fields.type !== "class") fields.value ??= element.text;
  return fields;
}

function dataOf(element: XmlElement, encoding: string | undefined): unknown {
  return encoding ? element.text : childrenOf(element, "tile").map(({ attributes }) => attributes.gid ?? 0);
}

function fieldsOf(element: XmlElement): Fields {
  const fields: Fields = { ...element.attributes, [OFFSET]: element.start };
  const append = (list: string, item: Fields): void => {
    if (Array.isArray(fields[list])) fields[list].push(item);
    else fields[list] = [item];
  };
  for (const child of childrenOf(element)) {
    const { name, attributes } = child;
    switch (name) {
      case "tileset":
      case "tile":
      case "object":
        append(`${name}s`, fieldsOf(child));
        break;
      case "layer":
      case "objectgroup":
      case "group":
        append("layers", { ...fieldsOf(child), type: name === "layer" ? "tilelayer" : name });
        break;
      case "properties":
        for (const property of childrenOf(child, "property")) append(name, propertyOf(property));
        break;
      case "data": {
        const { encoding, compression } = attributes;
        Object.assign(fields, { encoding, compression, data: dataOf(child, encoding) });
        for (const chunk of childrenOf(child, "chunk")) {
          append("chunks", { ...chunk.attributes, [OFFSET]: chunk.start, data: dataOf(chunk, encoding) });
        }
        break;
      }
      case "point":
      case "ellipse":
      case "capsule":
        fields[name] = true;
        break;
      case "polygon":
      case "polyline":
        fields[name] = (attributes.points?.match(/\S+/g) ?? []).map((pair) => {
          const [x, ...rest] = pair.split(",");
          return { x, y: rest.join(), [OFFSET]: child.start };
        });
        break;
      case "image":
        fields.image = attributes.source;
        break;
      case "text":
        fields.text = { text: child.text };
    }
  }
  return fields;
}

/** The name of the root element becomes `type`. */
export function readXml(text: string): Fields {
  const root = parse(text);
  const fields = fieldsOf(root);
  if (root.name !== "template") return { ...fields, type: root.name };
  const first = (list: unknown): unknown => Array.isArray(list) ? list[0] : undefined;
  return { ...fields, type: root.name, object: first(fields.objects), tileset: first(fields.tilesets) };
}
