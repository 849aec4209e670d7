/** This page's address, without anything that it was asked to open. */
export function pageAddress(): string {
  return location.origin + location.pathname;
}

/** Whether the page's address leads elsewhere on every other computer. */
export function isOnThisComputer(): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(location.hostname);
}
