// Ten times the usual width and height: a hundred times the cells.
import { ok } from "node:assert/strict";
import { run } from "../../scripts/_run.ts";
import type { Figure, Race } from "../harness.ts";
import { JOBS, LARGE, USUAL } from "../scaled_work.ts";

const PROBE = new URL("../scaled_work.ts", import.meta.url).href;

export default async function* (): AsyncGenerator<Race | Figure> {
  for (const [name, job] of Object.entries(JOBS)) {
    const [large, usual] = [job(LARGE), job(USUAL)];
    const asManyCells = (): number[] => Array.from({ length: 100 }, usual);
    yield {
      work: `${name}, 800x500, time per cell`,
      operations: LARGE.width * LARGE.height,
      run: large,
      rivals: [{ name: "gloam, 80x50", run: asManyCells }],
      check: () => ok(large() > 0 && usual() > 0),
    };
    // A child starts with its parent's peak, so a small shell stands between.
    const megabytes = Number(await run("sh", ["-c", '"$@" && :', "sh", Deno.execPath(), "run", "-A", PROBE, name]));
    yield { work: `${name}, 800x500, rise in peak memory`, value: megabytes, unit: "MB" };
  }
}
