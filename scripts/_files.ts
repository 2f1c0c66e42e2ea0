import { fileURLToPath } from "node:url";

/** The root of the checkout, with a trailing slash. */
export const ROOT: string = fileURLToPath(new URL("../", import.meta.url));

/** The files below a folder of the checkout whose names end in `extension`, as sorted paths from the root. */
export function filesIn(folder: string, extension: string): string[] {
  return [...Deno.readDirSync(ROOT + folder)].flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory ? filesIn(path, extension) : path.endsWith(extension) ? [path] : [];
  }).sort();
}
