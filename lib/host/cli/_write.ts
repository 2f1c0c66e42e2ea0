// A failed write leaves the old file whole, and no new one.
import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { freshSeed } from "../_parameters.ts";
import { codeOf, Failure, quotePath, systemFailure } from "./_failure.ts";
import { demand } from "./_permissions.ts";

/** For what need not succeed, and must not hide the outcome of what had to. */
function ifPossible(work: () => void): void {
  try {
    work();
  } catch {
    // Nothing depends on it.
  }
}

function withFile<A>(descriptor: number, work: (descriptor: number) => A): A {
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function writeAll(file: number, pieces: Iterable<Uint8Array>): void {
  for (const piece of pieces) {
    for (let written = 0; written < piece.length;) written += writeSync(file, piece, written, piece.length - written);
  }
}

/** Writes a file that does not exist yet, with the owner and the mode of `model`, and removes it unless all goes well. */
function create(path: string, pieces: Iterable<Uint8Array>, model?: Stats, finish?: () => void): void {
  const opened = openSync(path, "wx", model ? 0o600 : 0o666);
  try {
    withFile(opened, (file) => {
      writeAll(file, pieces);
      // Only root may give a file away, and some file systems have no modes.
      if (model) ifPossible(() => fchownSync(file, model.uid, model.gid));
      if (model) ifPossible(() => fchmodSync(file, model.mode & 0o777));
      fsyncSync(file);
    });
    finish?.();
  } catch (error) {
    ifPossible(() => unlinkSync(path));
    throw error;
  }
}

/** The new file is written beside the old one, or beside the file that a link leads to, and takes its name at the end. */
function replace(path: string, pieces: Iterable<Uint8Array>, old: Stats): void {
  const demandFolderOf = (file: string): void =>
    demand(`replace ${quotePath(path)} safely`, { name: "read", path: dirname(file) }, {
      name: "write",
      path: dirname(file),
    });
  demandFolderOf(path);
  const target = realpathSync(path);
  demandFolderOf(target);
  const draft = join(dirname(target), `.gloam-${freshSeed()}.tmp`);
  create(draft, pieces, old, () => renameSync(draft, target));
}

function write(path: string, pieces: Iterable<Uint8Array>): void {
  let opened: number;
  try {
    // This changes nothing. It refuses a read-only file, which a rename would not, and needs no permission to read.
    opened = openSync(path, constants.O_WRONLY);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
    return create(path, pieces);
  }
  const old = withFile(opened, (file) => {
    const stats = fstatSync(file);
    // A device or a named pipe has nothing to lose, and must stay what it is.
    if (!stats.isFile()) writeAll(file, pieces);
    return stats;
  });
  if (old.isFile()) replace(path, pieces, old);
}

export function writeFile(path: string, pieces: Iterable<Uint8Array>): void {
  demand(`write ${quotePath(path)}`, { name: "write", path });
  try {
    write(path, pieces);
  } catch (error) {
    throw systemFailure(`write ${quotePath(path)}`, error);
  }
}

/** After this many files in the way, something is amiss. */
const MOST_NAMES_TRIED = 100;

/**
 * Makes sure that some bytes lie in the folder of `path`, and gives their name there. It replaces no file: if another
 * has the name, a number is added. A device or a named pipe gets nothing beside it.
 */
export function writeBeside(
  path: string,
  { name, bytes }: { readonly name: string; readonly bytes: Uint8Array },
): string {
  const folder = dirname(path);
  const action = `write ${quotePath(join(folder, name))}`;
  demand(action, { name: "read", path: folder }, { name: "write", path: folder });
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return name;
    for (let number = 1; number <= MOST_NAMES_TRIED; number++) {
      const free = number === 1 ? name : name.replace(/(?=\.\w+$)/, `-${number}`);
      const file = join(folder, free);
      const old = lstatSync(file, { throwIfNoEntry: false });
      if (!old) create(file, [bytes]);
      if (!old || (old.isFile() && old.size === bytes.length && readFileSync(file).equals(bytes))) return free;
    }
  } catch (error) {
    throw systemFailure(action, error);
  }
  throw new Failure(`cannot ${action}: other files have that name, and the next ${MOST_NAMES_TRIED - 1}`);
}
