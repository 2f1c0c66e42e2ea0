// The files that make up a map: its own text, and the tilesets and templates that it names.
import { fail, quote } from "../../core/_check.ts";
import { attempt, refuse } from "../../core/_refusal.ts";
import { orNameFormat } from "../_other_formats.ts";
import { readText, type TextSource } from "../_text.ts";
import { readJson } from "../codec/_json_syntax.ts";
import { describe, isFields, Part } from "./_part.ts";
import { readXml } from "./_xml.ts";

type Kind = "map" | "tileset" | "template";

/** What tells each kind in old JSON, which has no `type`. */
const TELLTALES: Readonly<Record<Kind, string>> = { map: "layers", tileset: "tilewidth", template: "object" };

export function open(source: TextSource, kind: Kind): Part {
  const text = readText("Tiled.decode", source);
  const start = /\S/.exec(text)?.[0] ?? refuse("the file is empty");
  // XML allows nothing before its declaration, but a map in a template literal starts with a new line.
  const fields = start === "<"
    ? readXml(text.replace(/^\s+<\?xml\s[^>]*>/, (lead) => lead.replace(/./g, " ")))
    : start === "{"
    ? readJson(text)
    : undefined;
  const found = isFields(fields) ? fields.type ?? (TELLTALES[kind] in fields ? kind : undefined) : undefined;
  if (isFields(fields) && found === kind) return new Part(fields, text);
  if (Object.keys(TELLTALES).some((other) => other === found)) refuse(`this is a Tiled ${found}, and not a ${kind}`);
  return orNameFormat(text, `a Tiled ${kind}`, () => {
    if (!fields) refuse(`this is not a Tiled ${kind}: it is neither XML nor JSON`);
    refuse(`this is not a Tiled ${kind}: its type is ${describe(found)}`);
  });
}

const isAbsolute = (path: string): boolean => /^(\/|\w*:)/.test(path);

/** A path that the file at `from` names, as seen from the map's folder. */
export function resolve(from: string, written: string): string {
  const path = written.replaceAll("\\", "/");
  if (isAbsolute(path)) return path;
  const steps = from.split("/").slice(0, -1);
  for (const step of path.split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

export type Read = (path: string) => Uint8Array | string | undefined;

/** Reads each file of one kind at most once, and adds those that `read` lacks to `missing`. */
export function loader<A>(
  { read, missing }: { readonly read: Read; readonly missing: Set<string> },
  kind: Kind,
  convert: (root: Part, path: string) => A,
): (path: string) => A | undefined {
  const loaded = new Map<string, A>();
  return (path) => {
    if (loaded.has(path) || missing.has(path)) return loaded.get(path);
    const source = read(path) ?? undefined;
    if (source === undefined) {
      missing.add(path);
      return undefined;
    }
    if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
      fail("Tiled.decode", `what read gives for ${quote(path)}`, "a string or a Uint8Array, and no promise", source);
    }
    const result = attempt(() => convert(open(source, kind), path));
    if (result._tag === "Left") refuse(`in the ${kind} ${quote(path)}, ${result.left.message}`);
    loaded.set(path, result.right);
    return result.right;
  };
}
