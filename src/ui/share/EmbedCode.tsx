import { Copy } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type EmbedOptions, toEmbedCode } from '../../project/links/snippets';
import { Button } from '../widgets/Button';
import { Checkbox } from '../widgets/Checkbox';
import { copyText } from '../widgets/clipboard';
import { Select } from '../widgets/Select';
import { TextArea } from '../widgets/TextField';
import styles from './LinkPanel.module.css';
import { pageAddress } from './page-address';

const THEMES = [
  { value: 'system', label: "The reader's theme" },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function EmbedCode({ name, packed }: { readonly name: string; readonly packed: string }): ReactElement {
  const [options, setOptions] = useState<EmbedOptions>({ theme: 'system', isReadOnly: false });
  const code = toEmbedCode(name, pageAddress(), packed, options);
  return (
    <div className={styles.embed}>
      <TextArea
        label="Embed code"
        description="A compact editor with a Run button, for docs and slides. It stores nothing in the reader's browser."
        code
        readOnly
        rows={6}
        value={code}
        onFocus={({ target }) => target.select()}
      />
      <div className={styles.row}>
        <Button icon={Copy} onPress={() => copyText(code, 'Embed code copied.')}>
          Copy code
        </Button>
        <Select
          label="Theme"
          hideLabel
          options={THEMES}
          value={options.theme}
          onChange={(theme) => setOptions({ ...options, theme })}
        />
        <Checkbox
          label="Read-only"
          checked={options.isReadOnly}
          onChange={(isReadOnly) => setOptions({ ...options, isReadOnly })}
        />
      </div>
    </div>
  );
}
