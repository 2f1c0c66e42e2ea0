/// <reference lib="dom" />
// Holds the one state, and keeps the page and the address in step with it.
import { changed, INITIAL, type Scene, sceneOf, type State } from "../state.ts";
import { fromFragment, toFragment } from "../url.ts";
import { makeControls, showControls, type Update } from "./controls.ts";
import { create, find } from "./dom.ts";
import { makeHistory } from "./history.ts";
import { showPicture, showScene } from "./render.ts";
import { makeTools, showTools } from "./tools.ts";
import { startWorker } from "./worker.ts";

const PHONE_SIZE = { width: 31, height: 31 };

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

export function startPage(): void {
  let state: State;
  let scene: Scene;
  const record = makeHistory(readAddress);
  const draw = startWorker({
    onPicture: showPicture,
    onBusy: (isBusy) => find("stage").ariaBusy = String(isBusy),
    onError: (message) => find("caption").textContent = `This view could not be drawn. ${message}`,
  });

  function show(next: State): void {
    state = next;
    scene = sceneOf(state, scene);
    draw(scene);
    showControls(scene);
    showTools(scene);
    showScene(scene);
  }

  function readAddress(): void {
    const { state, notes } = fromFragment(location.hash);
    show(state);
    find("faults").replaceChildren(...notes.map((note) => create("li", {}, note)));
    find("note").hidden = notes.length === 0;
  }

  const update: Update = (change, gesture) => {
    const next = changed(state, change);
    const fragment = toFragment(next);
    if (fragment === toFragment(state)) return;
    show(next);
    record(fragment, gesture);
  };

  makeControls(() => scene, update);
  makeTools(() => scene, update);
  find("dismiss").onclick = () => find("note").hidden = true;
  find("copy").onclick = copyCode;
  find("copy").onblur = () => find("copied").textContent = "";
  // A link shows the same map on every screen, but a first visit from a phone gets cells that a finger can hit.
  if (!location.href.includes("#") && matchMedia("(max-width: 600px)").matches) {
    history.replaceState(null, "", `#${toFragment({ ...INITIAL, ...PHONE_SIZE })}`);
  }
  readAddress();
}
