import { useState } from 'react';
import { useScale } from '../../presenter/presenter-mode';

/** The least height of a row in trees and tables: dense for a mouse, roomier for a finger. */
export function useRowHeight(): number {
  const [height] = useState(() => (matchMedia('(pointer: coarse)').matches ? 32 : 24));
  return height * useScale();
}
