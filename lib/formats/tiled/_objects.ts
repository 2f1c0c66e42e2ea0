// Reads objects: what they inherit, and where they are.
import { cosDegrees, sinDegrees } from "../../core/maths/mod.ts";
import type { Point } from "../../core/point.ts";
import { LARGEST_CELL, LARGEST_ID } from "./_cells.ts";
import { loader, type Read, resolve } from "./_files.ts";
import { cellAt, fromScreen, toScreen } from "./_geometry.ts";
import { type Geometry, type MapObject, type Properties, tileOf, tilesetOf } from "./_map.ts";
import type { Part } from "./_part.ts";
import { propertiesOf } from "./_properties.ts";
import type { Tilesets } from "./_tilesets.ts";

/** What an object or a template says, over the defaults that it was given. */
interface Draft extends Pick<MapObject, "name" | "class" | "shape" | "tile" | "text" | "visible"> {
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
  readonly points: readonly Point[];
}

export interface Context {
  readonly read: Read;
  readonly missing: Set<string>;
  readonly geometry: Geometry;
  readonly tilesets: Tilesets;
  /** Counts the values that are copied to what inherits them, and refuses the file if they are too many. */
  readonly spend: (values: number) => void;
}

const BLANK: Draft = {
  name: "",
  class: "",
  shape: "rectangle",
  tile: 0,
  visible: true,
  width: 0,
  height: 0,
  rotation: 0,
  points: [],
};
const SHAPES = ["point", "ellipse", "capsule", "polygon", "polyline", "text"] as const;

function draftOf(object: Part, base: Draft): Draft {
  const shape = SHAPES.find((shape) => object.fields[shape]);
  return {
    name: object.text("name", base.name),
    class: object.className() || base.class,
    shape: shape ?? base.shape,
    tile: object.has("gid") ? object.integer("gid", 0, undefined, LARGEST_CELL) & LARGEST_ID : base.tile,
    text: shape === "text" ? object.part("text").text("text", "") : base.text,
    visible: object.flag("visible", base.visible),
    width: object.number("width", base.width),
    height: object.number("height", base.height),
    rotation: object.number("rotation", base.rotation),
    points: shape === "polygon" || shape === "polyline"
      ? object.parts(shape).map((point) => ({ x: point.number("x"), y: point.number("y") }))
      : base.points,
  };
}

function templateOf(root: Part, path: string, tilesets: Tilesets): Draft & { readonly properties: Properties } {
  const object = root.part("object");
  const draft = { ...draftOf(object, BLANK), properties: propertiesOf(object) };
  if (draft.tile === 0) return draft;
  // A template counts its tile in a tileset of its own.
  const tileset = root.part("tileset");
  const id = draft.tile - tileset.integer("firstgid", 1, undefined, draft.tile);
  return { ...draft, tile: tilesets.firstIdOf(resolve(path, tileset.text("source"))) + id };
}

function boxOf(left: number, top: number, width: number, height: number): Point[] {
  const [right, bottom] = [left + width, top + height];
  return [{ x: left, y: top }, { x: right, y: top }, { x: right, y: bottom }, { x: left, y: bottom }];
}

/** The spot that gives an object its cell, and then its outline: on the screen, from its position, before it turns. */
function figureOf(draft: Draft, { geometry, tilesets }: Context): Point[] {
  if (draft.tile === 0) {
    const { shape, points, width, height } = draft;
    const zero = { x: 0, y: 0 };
    const figure = shape === "point"
      ? [zero, zero]
      : shape === "polygon" || shape === "polyline"
      ? [points[0] ?? zero, ...points]
      : [{ x: width / 2, y: height / 2 }, ...boxOf(0, 0, width, height)];
    return figure.map((point) => toScreen(geometry, point));
  }
  const tileset = tilesetOf(tilesets.all, draft.tile);
  const width = draft.width || tileset?.tileWidth || geometry.tileWidth;
  const height = draft.height || tileset?.tileHeight || geometry.tileHeight;
  const usual = geometry.orientation === "isometric" ? "bottom" : "bottomleft";
  const alignment = tileset && tileset.alignment !== "unspecified" ? tileset.alignment : usual;
  const left = alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? -width : -width / 2;
  const top = alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? -height : -height / 2;
  const foot = { x: left + width / 2, y: top + height - Math.min(height, geometry.tileHeight) / 2 };
  return [foot, ...boxOf(left, top, width, height)];
}

/** Turns clockwise. */
function turning(degrees: number): (point: Point) => Point {
  const [cosine, sine] = [cosDegrees(degrees), sinDegrees(degrees)];
  return ({ x, y }) => ({ x: x * cosine - y * sine, y: x * sine + y * cosine });
}

/** Gives a reader of objects. `offset` is how far an object's layer is moved on the screen. */
export function objectReader(context: Context): (object: Part, offset: Point) => MapObject {
  const { geometry, tilesets, spend } = context;
  const loadTemplate = loader(context, "template", (root, path) => templateOf(root, path, tilesets));
  return (object, offset) => {
    const path = object.has("template") ? resolve("", object.text("template")) : undefined;
    const template = path === undefined ? undefined : loadTemplate(path);
    const draft = draftOf(object, template ?? BLANK);
    const tile = tileOf(tilesets.all, draft.tile);
    const inherited = { ...tile?.properties, ...template?.properties };
    spend(Object.keys(inherited).length + (template?.points.length ?? 0));
    const position = { x: object.number("x", 0), y: object.number("y", 0) };
    const turn = turning(draft.rotation);
    const [spot, ...outline] = figureOf(draft, context).map(turn).map(({ x, y }) => {
      const away = fromScreen(geometry, { x: x + offset.x, y: y + offset.y });
      return { x: position.x + away.x, y: position.y + away.y };
    });
    return {
      id: object.integer("id", 0, 0),
      name: draft.name,
      class: draft.class || (tile?.class ?? ""),
      shape: draft.tile === 0 ? draft.shape : "tile",
      at: cellAt(geometry, spot),
      outline,
      tile: draft.tile,
      ...draft.text !== undefined && { text: draft.text },
      ...path !== undefined && { template: path },
      visible: draft.visible,
      properties: { ...inherited, ...propertiesOf(object) },
    };
  };
}
