/// <reference lib="dom" />
// The colours go on a canvas that CSS stretches, and the figures into an SVG above it, so nothing depends on the screen.
import { Color, type Grid, Image } from "gloam";
import type { Scene } from "../state.ts";
import { VIEWS } from "../views/mod.ts";
import type { Figure } from "../views/view.ts";
import { create, find } from "./dom.ts";

const TOKENS =
  /("(?:\\.|[^"\\])*")|(\/\/.*)|\b(import|from(?= ")|const|let|for|of|true|false)\b|\b([A-Z]\w+)|[^"/A-Za-z]+|\w+|./g;
const TOKEN_CLASSES = ["string", "comment", "keyword", "namespace"];

function showColors(colors: Grid<Color>): void {
  const { width, height } = colors;
  const image = new ImageData(width, height);
  image.data.set(Image.toRgba(colors));
  Object.assign(find<HTMLCanvasElement>("cells"), { width, height }).getContext("2d")!.putImageData(image, 0, 0);
}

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
  const { colors, figures, caption } = view.draw(view.compute(scene), scene);
  showColors(colors);
  find("stage").style.setProperty("--shape", String(scene.width / scene.height));
  find("overlay").setAttribute("viewBox", `-0.5 -0.5 ${scene.width} ${scene.height}`);
  find("figures").replaceChildren(...figures.map(outline));

  const legend = figures.filter(({ path }) => path).map(legendEntry);
  for (const name of ["target", "viewer"] as const) {
    const [marker, label, { x, y }] = [find(name), view.markers[name], scene[name]];
    marker.toggleAttribute("hidden", !label);
    marker.setAttribute("transform", `translate(${x} ${y})`);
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
