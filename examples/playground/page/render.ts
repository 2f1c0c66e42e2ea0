/// <reference lib="dom" />
// The colours go on a canvas that CSS stretches, and the figures into an SVG above it.
import { Color } from "gloam";
import { boundsOf, centerOf } from "../geometry.ts";
import type { Scene } from "../state.ts";
import { VIEWS } from "../views/mod.ts";
import type { Figure } from "../views/view.ts";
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

function highlight(code: string): readonly (Node | string)[] {
  return [...code.matchAll(TOKENS)].map(([text, ...groups]) => {
    const className = TOKEN_CLASSES[groups.findIndex(Boolean)];
    return className ? create("span", { className }, text) : text;
  });
}

export function render(scene: Scene): void {
  const view = VIEWS[scene.view];
  const picture = view.draw(view.compute(scene), scene);
  const { figures, caption } = picture;
  const bounds = boundsOf(scene);
  find("stage").style.setProperty("--shape", String(bounds.width / bounds.height));
  showCells(picture, scene);
  showInset(picture);
  find("overlay").setAttribute("viewBox", `${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`);
  find("figures").replaceChildren(...figures.map(outline));

  const legend = figures.filter(({ path }) => path).map(legendEntry);
  for (const name of ["target", "viewer"] as const) {
    const [marker, label, { x, y }] = [find(name), view.markers[name], scene[name]];
    marker.toggleAttribute("hidden", !label);
    const center = centerOf(scene, { x, y });
    marker.setAttribute("transform", `translate(${center.x} ${center.y})`);
    if (label) {
      legend.unshift(
        create("li", {}, create("b", { className: name }, marker.textContent.trim()), `${label} (${x}, ${y})`),
      );
    }
  }
  find("legend").replaceChildren(...legend);
  find("about").textContent = view.about;
  find("caption").textContent = caption;
  find("code").replaceChildren(...highlight(view.code(scene)));
}
