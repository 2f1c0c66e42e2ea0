/// <reference lib="dom" />
// Pictures are computed in a worker, since some take seconds. Here are both ends of the conversation.
import { Grid, Image } from "gloam";
import { type Scene, sceneOf } from "../state.ts";
import { fromFragment, toFragment } from "../url.ts";
import { VIEWS } from "../views/mod.ts";
import type { Picture } from "../views/view.ts";

/** The function in which serve.ts wraps the bundle. */
declare const wholeScript: () => void;

export interface Listeners {
  onPicture(picture: Picture, scene: Scene): void;
  onBusy(isBusy: boolean): void;
  onError(message: string): void;
}

/** How long a picture that is out of date may hold up the next one. */
const PATIENCE_MS = 500;

/** A message cannot hold a grid, so colours travel as bytes, and glyphs as rows. */
function pack({ colors, glyphs, inks, inset, ...rest }: Picture) {
  return {
    ...rest,
    colors: Image.toRgbaImage(colors),
    glyphs: glyphs && Grid.toRows(glyphs),
    inks: inks && Image.toRgbaImage(inks),
    inset: inset && Image.toRgbaImage(inset),
  };
}

type Message = ReturnType<typeof pack>;

function unpack({ colors, glyphs, inks, inset, ...rest }: Message): Picture {
  return {
    ...rest,
    colors: Image.fromRgba(colors),
    glyphs: glyphs && Grid.fromRows(glyphs),
    inks: inks && Image.fromRgba(inks),
    inset: inset && Image.fromRgba(inset),
  };
}

/** The worker's end. It answers the fragment of a state with its picture. */
export function answerRequests(): void {
  let scene: Scene | undefined;
  onmessage = ({ data }: MessageEvent<string>) => {
    scene = sceneOf(fromFragment(data).state, scene);
    const view = VIEWS[scene.view];
    postMessage(pack(view.draw(view.compute(scene), scene)));
  };
}

/** The page's end. It gives the function that asks for a picture. Of the scenes that wait, only the last is drawn. */
export function startWorker({ onPicture, onBusy, onError }: Listeners): (scene: Scene) => void {
  const address = URL.createObjectURL(new Blob([`(${wholeScript})()`], { type: "text/javascript" }));
  let worker = spawn();
  let running: Scene | undefined;
  let waiting: Scene | undefined;
  let patience: ReturnType<typeof setTimeout> | undefined;

  function spawn(): Worker {
    const spawned = new Worker(address);
    spawned.onmessage = ({ data }: MessageEvent<Message>) => {
      const scene = running!;
      runNext();
      onPicture(unpack(data), scene);
    };
    spawned.onerror = ({ message }) => {
      runNext();
      onError(message);
    };
    return spawned;
  }

  function runNext(): void {
    clearTimeout(patience);
    [running, waiting] = [waiting, undefined];
    if (running) worker.postMessage(toFragment(running));
    onBusy(running !== undefined);
  }

  function giveUp(): void {
    worker.terminate();
    worker = spawn();
    runNext();
  }

  return (scene) => {
    if (running && !waiting) patience = setTimeout(giveUp, PATIENCE_MS);
    waiting = scene;
    if (!running) runNext();
  };
}
