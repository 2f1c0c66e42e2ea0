import { entries, fromEntries, type Id, type Spatial } from "../../core/spatial/mod.ts";
import * as t from "../../deps/io_ts.ts";
import { type Codec, define, isRecord } from "./_define.ts";
import { point } from "./_simple.ts";

/**
 * An index of ids by cell. Ids that share a cell keep their order.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { Codec, Spatial } from "gloam";
 * const stored = Codec.spatial(t.string).encode(Spatial.fromEntries([{ id: "bat", at: { x: 5, y: -1 } }]));
 * stored; // => { version: 1, entries: [{ id: "bat", at: { x: 5, y: -1 } }] }
 * ```
 */
export function spatial<A extends Id>(id: Codec<A>): Codec<Spatial<A>> {
  const entryForm = t.type({ id: t.unknown, at: point });
  return define<Spatial<A>, { readonly entries: readonly unknown[] }>({
    where: "Codec.spatial",
    version: 1,
    form: () => t.type({ entries: t.UnknownArray }),
    is: ({ byId, byChunk }) => isRecord(byId) && isRecord(byChunk),
    load: (form, reject, read) => {
      const seen = new Set<A>();
      return fromEntries(form.entries.map((stored, position) => {
        const path = `entries.${position}`;
        const entry = read(path, entryForm, stored);
        const found = read(`${path}.id`, id, entry.id);
        if (typeof found !== "string" && !Number.isFinite(found)) {
          reject(`${path}.id`, "a string or a finite number", found);
        }
        if (seen.has(found)) reject(`${path}.id`, "an id that no earlier entry has", found);
        seen.add(found);
        return { id: found, at: entry.at };
      }));
    },
    save: (index) => ({ entries: entries(index).map((entry) => ({ id: id.encode(entry.id), at: entry.at })) }),
  });
}
