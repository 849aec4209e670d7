export const NOT_DOWNLOADED = 'A part of Robopad could not be downloaded. Check the connection and reload.';

/** Chromium and Firefox, Safari, and Vite's loader of style sheets. None has an error class for it. */
const DOWNLOAD_FAILURE = /dynamically imported module|Importing a module script|Unable to preload/;

export function isDownloadFailure(error: unknown): boolean {
  return DOWNLOAD_FAILURE.test(String(error));
}

export function describeFault(error: unknown): string {
  return isDownloadFailure(error) ? NOT_DOWNLOADED : `Robopad met a fault of its own: ${error}`;
}
