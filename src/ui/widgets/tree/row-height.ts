/** The least height of a row in trees and tables: dense for a mouse, roomier for a finger. */
export function rowHeightForPointer(): number {
  return matchMedia('(pointer: coarse)').matches ? 32 : 24;
}
