/** `list` with one more. It changes a list that it has made itself, and leaves an empty one, which may be shared, alone. */
export function appended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  // `push` makes room for 16 more, which few lists use.
  if (list.length < 4) return list.toSpliced(list.length, 0, item);
  (list as Item[]).push(item);
  return list;
}
