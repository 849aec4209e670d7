/** The first paragraph, which is what logs show. */
export function shortDoc(doc: string): string {
  const lines = doc.split('\n');
  const blank = lines.findIndex((line) => line.trim() === '');
  return blank < 0 ? doc : lines.slice(0, blank).join('\n');
}

/** A last line such as `Tags: one, two` gives tags and is not part of the documentation. */
export function splitTagsFromDoc(written: string): { doc: string; tags: string[] } {
  const doc = written.trimEnd();
  const lastLineStart = doc.lastIndexOf('\n') + 1;
  const listed = /^\s*tags:(.*)$/i.exec(doc.slice(lastLineStart))?.[1];
  if (listed === undefined) return { doc, tags: [] };
  return { doc: doc.slice(0, lastLineStart).trimEnd(), tags: listed.split(',').map((tag) => tag.trim()) };
}

/** What follows the `*DEPRECATED...*` that opens a keyword's documentation, or `undefined` when nothing opens it so. */
export function deprecationNote(doc: string): string | undefined {
  return doc.startsWith('*DEPRECATED') ? /^\*[^*]*\*(.*)$/s.exec(shortDoc(doc))?.[1]?.trim() : undefined;
}
