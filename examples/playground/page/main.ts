/// <reference lib="dom" />
// Holds the one state, and keeps the page and the address in step with it.
import { INITIAL, type Scene, sceneOf, type State } from "../state.ts";
import { fromFragment, toFragment } from "../url.ts";
import { makeControls, showControls } from "./controls.ts";
import { create, find } from "./dom.ts";
import { render } from "./render.ts";
import { makeTools, showTools } from "./tools.ts";

/** Browsers refuse to rewrite the address as often as a drag changes the state. */
const ADDRESS_DELAY_MS = 200;
const PHONE_SIZE = { width: 31, height: 31 };

let state: State = INITIAL;
let scene: Scene;
let frame = 0;
let addressTimer: ReturnType<typeof setTimeout> | undefined;

function show(next: State): void {
  state = next;
  scene = sceneOf(state, scene);
  showControls(scene);
  showTools(scene);
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => render(scene));
  clearTimeout(addressTimer);
}

function update(change: Partial<State>): void {
  show({ ...state, ...change });
  addressTimer = setTimeout(() => history.replaceState(null, "", `#${toFragment(state)}`), ADDRESS_DELAY_MS);
}

function readAddress(): void {
  const { state, notes } = fromFragment(location.hash);
  show(state);
  find("faults").replaceChildren(...notes.map((note) => create("li", {}, note)));
  find("note").hidden = notes.length === 0;
}

async function copyCode(): Promise<void> {
  try {
    await navigator.clipboard.writeText(find("code").textContent);
    find("copied").textContent = "Copied.";
  } catch {
    // A page that is not served securely has no clipboard.
    getSelection()?.selectAllChildren(find("code"));
    find("copied").textContent = "Selected: copy it with your browser.";
  }
}

makeControls(update);
makeTools(() => scene, update);
find("dismiss").onclick = () => find("note").hidden = true;
find("copy").onclick = copyCode;
find("copy").onblur = () => find("copied").textContent = "";
addEventListener("hashchange", readAddress);
readAddress();
// A link shows the same map on every screen, but a first visit from a phone gets cells that a finger can hit.
if (!location.href.includes("#") && matchMedia("(max-width: 600px)").matches) update(PHONE_SIZE);
