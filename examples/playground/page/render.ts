/// <reference lib="dom" />
// The colours go on a canvas that CSS stretches, and the figures into an SVG above it.
import { Color, Mask, Tiles } from "gloam";
import { boundsOf, centerOf } from "../geometry.ts";
import { BRUSHES, MARKERS, type Scene } from "../state.ts";
import { VIEWS } from "../views/mod.ts";
import { dots, type Figure, GREEN, type Picture, ROSE } from "../views/view.ts";
import { showCells, showInset } from "./cells.ts";
import { create, find } from "./dom.ts";

const TOKENS =
  /("(?:\\.|[^"\\])*")|(\/\/.*)|\b(import|from(?= ")|const|let|for|of|true|false)\b|\b([A-Z]\w+)|[^"/A-Za-z]+|\w+|./g;
const TOKEN_CLASSES = ["string", "comment", "keyword", "namespace"];

function outline({ color, path, weight }: Figure): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", "path");
  element.setAttribute("d", path);
  element.setAttribute("stroke", Color.toHex(color));
  element.setAttribute("stroke-width", String(weight));
  return element;
}

function legendEntry({ color, label }: Figure): HTMLElement {
  const swatch = create("i", {});
  swatch.style.background = Color.toHex(color);
  return create("li", {}, swatch, label);
}

function tileEntry(name: Tiles.StandardName): HTMLElement {
  const { glyph, fg, bg } = Tiles.standard[name];
  const sample = create("b", {}, glyph);
  Object.assign(sample.style, { color: fg, background: bg });
  return create("li", {}, sample, name);
}

function highlight(code: string): readonly (Node | string)[] {
  return [...code.matchAll(TOKENS)].map(([text, ...groups]) => {
    const className = TOKEN_CLASSES[groups.findIndex(Boolean)];
    return className ? create("span", { className }, text) : text;
  });
}

function markerEntries(scene: Scene): readonly HTMLElement[] {
  return MARKERS.flatMap((name) => {
    const [label, at] = [VIEWS[scene.view].markers[name], scene[name]];
    const symbol = create("b", { className: name }, find(name).textContent.trim());
    // Only an address can put a marker there.
    const warning = Mask.has(at)(scene.map.walkable) ? "" : ", not on floor";
    return label ? [create("li", {}, symbol, `${label} (${at.x}, ${at.y})${warning}`)] : [];
  });
}

/** Shows what need not wait for the picture. The painted cells stand in for it while it is late. */
export function showScene(scene: Scene): void {
  const view = VIEWS[scene.view];
  for (const name of MARKERS) {
    const { x, y } = centerOf(scene, scene[name]);
    find(name).toggleAttribute("hidden", !view.markers[name]);
    find(name).setAttribute("transform", `translate(${x} ${y})`);
  }
  const painted = BRUSHES.map((brush) =>
    dots(brush, brush === "walls" ? ROSE : GREEN, scene[brush].map((at) => centerOf(scene, at)))
  );
  find("painted").replaceChildren(...painted.map(outline));
  find("about").textContent = view.about;
  find("code").replaceChildren(...highlight(view.code(scene)));
}

export function showPicture(picture: Picture, scene: Scene): void {
  const { figures, caption, tileNames = [] } = picture;
  const bounds = boundsOf(scene);
  find("stage").style.setProperty("--shape", String(bounds.width / bounds.height));
  showCells(picture, scene);
  showInset(picture);
  find("overlay").setAttribute("viewBox", `${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`);
  find("figures").replaceChildren(...figures.map(outline));
  find("legend").replaceChildren(...markerEntries(scene), ...figures.filter(({ path }) => path).map(legendEntry));
  find("tile-names").replaceChildren(...tileNames.map(tileEntry));
  find("caption").textContent = caption;
}
