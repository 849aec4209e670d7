import { Download, Pencil } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { declaresEncoding, findText, withEditableLineEnds } from '../../project/file-content';
import { withFile } from '../../project/project';
import { formatSize } from '../../project/project-limits';
import { splitExtension } from '../../text/paths';
import { Button } from '../widgets/Button';
import styles from './BinaryView.module.css';
import { downloadProjectFile } from './download-file';
import { offerUndo } from './file-undo';
import { hexDump } from './hex-dump';
import { changeProject } from './project-store';

interface BinaryViewProps {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** No SVG: that is text, and could hold a script. */
const IMAGE_EXTENSIONS = new Set(['.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif', '.bmp', '.ico']);
const MAX_TEXT_SHOWN = 100_000;
const MAX_BYTES_SHOWN = 1024;

/** Shows a file that is kept as bytes: as a picture, as text in another encoding, or as numbers. */
export function BinaryView({ path, bytes }: BinaryViewProps): ReactElement {
  const [undrawable, setUndrawable] = useState<Uint8Array>();
  const isImage = IMAGE_EXTENSIONS.has(splitExtension(path)[1].toLowerCase()) && undrawable !== bytes;
  const found = useMemo(() => (isImage ? undefined : findText(bytes)), [bytes, isImage]);
  const encoding = found?.encoding === 'windows-1252' ? 'an older encoding, shown as Windows-1252' : 'UTF-16';
  const kind = isImage ? 'A picture' : found ? `Text in ${encoding}` : 'A binary file';
  const isCut = found ? found.text.length > MAX_TEXT_SHOWN : !isImage && bytes.length > MAX_BYTES_SHOWN;

  function convert(text: string): void {
    changeProject((project) => withFile(project, path, withEditableLineEnds(text)));
    offerUndo(`Converted ${path} to UTF-8.`, () => changeProject((project) => withFile(project, path, bytes)));
  }

  return (
    <div className={styles.view}>
      <div className={styles.bar}>
        <span>
          {kind}, {formatSize(bytes.length)}. Suites read it byte for byte.{isCut && ' This is its start.'}
        </span>
        {found && !declaresEncoding(found) && (
          <Button icon={Pencil} onPress={() => convert(found.text)}>
            Convert to UTF-8
          </Button>
        )}
        <Button icon={Download} onPress={() => downloadProjectFile(path)}>
          Download
        </Button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <section className={styles.content} aria-label={`Content of ${path}`} tabIndex={0}>
        {isImage ? (
          <Picture path={path} bytes={bytes} onError={() => setUndrawable(bytes)} />
        ) : (
          <pre>{found ? found.text.slice(0, MAX_TEXT_SHOWN) : hexDump(bytes.subarray(0, MAX_BYTES_SHOWN))}</pre>
        )}
      </section>
    </div>
  );
}

function Picture({ path, bytes, onError }: BinaryViewProps & { readonly onError: () => void }): ReactElement | null {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    // Browsers tell pictures apart by their bytes. The type keeps the address from ever opening as a page.
    const created = URL.createObjectURL(new Blob([bytes.slice()], { type: 'image/png' }));
    setAddress(created);
    return () => URL.revokeObjectURL(created);
  }, [bytes]);
  return address === undefined ? null : <img src={address} alt={path} draggable={false} onError={onError} />;
}
