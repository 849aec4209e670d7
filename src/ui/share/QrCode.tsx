import { QrCode as QrIcon } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { encode } from 'uqr';
import { formatCount } from '../outputs/format';
import { EmptyState } from '../widgets/EmptyState';
import styles from './LinkPanel.module.css';

/** What the largest QR code holds at the lowest level of error correction. */
const MAX_CHARACTERS = 2953;
/** The blank modules around a code that scanners expect. */
const BORDER = 4;

export function QrCode({ link }: { readonly link: string }): ReactElement {
  const [isLarge, setIsLarge] = useState(false);
  const code = useMemo(() => (link.length > MAX_CHARACTERS ? undefined : draw(link)), [link]);
  if (code === undefined) {
    return (
      <EmptyState icon={QrIcon} title="Too long for a QR code">
        A QR code holds at most {formatCount(MAX_CHARACTERS)} characters.
      </EmptyState>
    );
  }
  return (
    <button type="button" className={styles.qr} aria-pressed={isLarge} onClick={() => setIsLarge(!isLarge)}>
      {/* Black on white in both themes, because not every scanner reads the reverse. */}
      <svg viewBox={`0 0 ${code.size} ${code.size}`} role="img" aria-label="QR code">
        <rect width={code.size} height={code.size} fill="#fff" />
        <path d={code.path} fill="#000" />
      </svg>
      {isLarge ? 'Go back' : 'Enlarge it for a room to scan'}
    </button>
  );
}

function draw(text: string): { readonly size: number; readonly path: string } {
  const { size, data } = encode(text, { ecc: 'L', border: BORDER });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return { size, path: squares.join('') };
}
