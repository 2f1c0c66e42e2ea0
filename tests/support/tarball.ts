import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { filesIn, ROOT } from "../../scripts/_files.ts";
import { denoManifest } from "../../scripts/_manifest.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";

const TOP_FILES = ["mod.ts", "deno.json", "import_map.json", "package.json", "LICENSE", "README.md"];

/**
 * The path of what `npm pack` gives. It packs a copy with Windows' line ends, the harder case, and keeps the result in
 * the temporary folder under a hash of the sources, so that all the checks share one build.
 */
export async function packedTarball() {
  const paths = [...TOP_FILES, ...filesIn("lib", ".ts"), ...filesIn("scripts", ".ts")];
  const texts = paths.map((path) => readFileSync(ROOT + path, "utf8").replace(/\r?\n/g, "\r\n"));
  const hash = createHash("sha256").update(JSON.stringify([paths, texts])).digest("hex").slice(0, 16);
  const name = `gloam-${denoManifest.version}.tgz`;
  const tarball = join(tmpdir(), `gloam_tarball_${hash}`, name);
  // Checks run side by side, and the second must wait for the first one's build.
  mkdirSync(dirname(tarball), { recursive: true });
  using lock = await Deno.open(`${tarball}.lock`, { create: true, write: true });
  await lock.lock(true);
  if (existsSync(tarball)) return tarball;
  await inScratchFolder(async (cwd) => {
    for (const [index, path] of paths.entries()) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), texts[index]);
    }
    await run("npm", ["pack"], { cwd });
    cpSync(join(cwd, name), tarball);
  });
  return tarball;
}
