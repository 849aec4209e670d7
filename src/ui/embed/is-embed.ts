/** Whether this is the compact page of `?embed`. */
export function isEmbed(): boolean {
  return new URLSearchParams(globalThis.location?.search).has('embed');
}
