/** The browser has long started the download by then. */
const KEEP_MILLISECONDS = 60_000;

/** Hands a file to the browser to save. It is typed as bytes, so that the browser never shows it as a page of this site. */
export function downloadFile(name: string, parts: BlobPart[]): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob(parts, { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}
