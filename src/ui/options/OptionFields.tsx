import { type ReactElement, useState } from 'react';
import { LOG_LEVELS } from '../../engine/options/output-options';
import type { RunOptions } from '../../engine/options/run-options';
import { Checkbox } from '../widgets/Checkbox';
import { Select } from '../widgets/Select';
import { TextArea } from '../widgets/TextField';
import styles from './RunOptionsDialog.module.css';

const LISTS = [
  { key: 'tests', label: 'Tests', placeholder: 'Name or pattern*, one per line' },
  { key: 'suites', label: 'Suites', placeholder: 'Name or pattern*, one per line' },
  { key: 'include', label: 'Include tags', placeholder: 'Tag or pattern, one per line' },
  { key: 'exclude', label: 'Exclude tags', placeholder: 'Tag or pattern, one per line' },
  { key: 'skip', label: 'Skip tags', placeholder: 'Tag or pattern, one per line' },
  { key: 'variables', label: 'Variables', placeholder: 'NAME:value, one per line' },
] as const;

const FLAGS = [
  { key: 'dryRun', label: 'Dry run' },
  { key: 'exitOnFailure', label: 'Exit on failure' },
  { key: 'exitOnError', label: 'Exit on error' },
] as const;

const LEVELS = LOG_LEVELS.map((value) => ({ value, label: value }));

const ORDERS = [
  { value: 'none', label: 'As written' },
  { value: 'tests', label: 'Tests at random' },
  { value: 'suites', label: 'Suites at random' },
  { value: 'all', label: 'Suites and tests at random' },
] as const;

interface OptionFieldsProps {
  readonly options: RunOptions;
  readonly onChange: (options: RunOptions) => void;
}

/** The options that people use most. */
export function OptionFields({ options, onChange }: OptionFieldsProps): ReactElement {
  const change = (changes: Partial<RunOptions>): void => onChange({ ...options, ...changes });
  return (
    <>
      {LISTS.map(({ key, ...wording }) => (
        <ListField key={key} {...wording} items={options[key]} onChange={(items) => change({ [key]: items })} />
      ))}
      <Select
        label="Log level"
        options={LEVELS}
        value={options.logLevel}
        onChange={(logLevel) => change({ logLevel, visibleLogLevel: undefined })}
      />
      <Select
        label="Order"
        options={ORDERS}
        value={options.randomize}
        onChange={(randomize) => change({ randomize })}
      />
      <div className={styles.flags}>
        {FLAGS.map(({ key, label }) => (
          <Checkbox key={key} label={label} checked={options[key]} onChange={(checked) => change({ [key]: checked })} />
        ))}
      </div>
    </>
  );
}

interface ListFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly items: readonly string[];
  readonly onChange: (items: string[]) => void;
}

const MAX_ROWS = 5;

function ListField({ items, onChange, ...wording }: ListFieldProps): ReactElement {
  // While it is being typed, the text keeps the blank lines that the list does not.
  const [typed, setTyped] = useState<string>();
  const text = typed ?? items.join('\n');
  return (
    <TextArea
      {...wording}
      rows={Math.min(text.split('\n').length, MAX_ROWS)}
      value={text}
      onBlur={() => setTyped(undefined)}
      onChange={(changed) => {
        setTyped(changed);
        onChange(changed.split('\n').filter((line) => line.trim() !== ''));
      }}
    />
  );
}
