/**
 * A memo for the objects that were asked about last: at least `count` of them, and at most twice as many. Unlike one
 * WeakMap, it does not grow with an undo history. Unlike a list, it keeps no key alive.
 */
export function recentMemo<K extends object, V>(count: number): (key: K, make: () => V) => V {
  let newer = new WeakMap<K, V>();
  let older = newer;
  let added = 0;
  return (key, make) => {
    let value = newer.get(key);
    if (value !== undefined) return value;
    value = older.get(key) ?? make();
    if (added++ === count) [older, newer, added] = [newer, new WeakMap(), 1];
    newer.set(key, value);
    return value;
  };
}
