import { Check, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { ValueRow } from '../../engine/debugging/value-rows';
import { IconButton } from '../widgets/Button';
import { TextField } from '../widgets/TextField';
import { editVariable } from './debug-actions';
import styles from './Inspector.module.css';

/** What is shown of such a value would not give it back. */
const INCOMPLETE = /…$|\*\*\*|<secret>|^<.*>$/;

export function ValueEditor({ row, onClose }: { readonly row: ValueRow; onClose(): void }): ReactElement {
  const initial = INCOMPLETE.test(row.text) ? '' : row.text;
  const [text, setText] = useState(initial);
  const [error, setError] = useState<string>();
  const submit = async (): Promise<void> => {
    const failure = text === initial ? undefined : await editVariable(row.id, text);
    if (failure === undefined) onClose();
    else setError(/NameError|SyntaxError/.test(failure) ? `${failure}\nPut text in quotes.` : failure);
  };
  return (
    <form
      className={styles.editor}
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <TextField
        code
        autoFocus
        label={`New value of ${row.name}`}
        description="Python: 42, 'text', $n + 1"
        error={error}
        value={text}
        onChange={setText}
        onFocus={({ target }) => target.select()}
        onKeyDown={({ key }) => key === 'Escape' && onClose()}
      />
      <IconButton type="submit" icon={Check} label="Set the value" shortcut="Enter" />
      <IconButton icon={X} label="Cancel" shortcut="Esc" onPress={onClose} />
    </form>
  );
}
