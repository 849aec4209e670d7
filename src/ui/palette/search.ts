/** The entries whose titles hold every word of the query, the best first and otherwise in the order given. */
export function searchTitles<Entry extends { readonly title: string }>(
  entries: readonly Entry[],
  query: string,
): Entry[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return entries
    .map((entry) => ({ entry, distance: distanceOf(entry.title.toLowerCase(), words) }))
    .filter(({ distance }) => distance < Number.POSITIVE_INFINITY)
    .sort((first, second) => first.distance - second.distance)
    .map(({ entry }) => entry);
}

function distanceOf(title: string, words: readonly string[]): number {
  const phrase = words.join(' ');
  if (phrase === '' || title === phrase) return 0;
  if (title.startsWith(phrase)) return 1;
  if (!words.every((word) => title.includes(word))) return Number.POSITIVE_INFINITY;
  const titleWords = title.split(/[^\p{L}\p{N}]+/u);
  return words.every((word) => titleWords.some((each) => each.startsWith(word))) ? 2 : 3;
}
