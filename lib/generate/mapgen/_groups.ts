// Disjoint sets with path halving (Tarjan and van Leeuwen): each member holds another member of its group.

export function makeGroups(count: number): Int32Array {
  return new Int32Array(count).map((_, member) => member);
}

export function groupOf(groups: Int32Array, member: number): number {
  while (groups[member] !== member) {
    groups[member] = groups[groups[member]];
    member = groups[member];
  }
  return member;
}

/** Merges the groups of two members, and says whether they were apart. */
export function merge(groups: Int32Array, a: number, b: number): boolean {
  const first = groupOf(groups, a);
  const second = groupOf(groups, b);
  groups[Math.max(first, second)] = Math.min(first, second);
  return first !== second;
}
