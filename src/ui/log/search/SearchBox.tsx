import { ChevronDown, ChevronUp, Regex, Search } from 'lucide-react';
import type { KeyboardEvent, ReactElement, Ref } from 'react';
import { formatCount } from '../../outputs/format';
import { IconButton } from '../../widgets/Button';
import { focusLog, useLog } from '../log-store';
import type { LogItem } from '../model/items';
import styles from './SearchBox.module.css';
import { type Hits, placeAmongHits, setQuery, stepToHit, useSearch } from './search-store';

export function SearchBox({ ref }: { readonly ref: Ref<HTMLInputElement> }): ReactElement {
  const { text, isPattern, hits, pending, problem } = useSearch();
  const selected = useLog((state) => state.selected);
  const hasHits = hits !== undefined && hits.rows.length + hits.errors.length > 0;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
    if (event.key === 'Enter') stepToHit(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape' && text !== '') setQuery({ text: '' });
    else if (event.key === 'Escape' || event.key === 'ArrowDown') focusLog();
    else return;
    event.preventDefault();
  };
  return (
    <div className={styles.box} data-invalid={problem !== undefined}>
      <Search size={14} aria-hidden />
      <input
        ref={ref}
        type="search"
        aria-label="Search the log"
        aria-invalid={problem !== undefined}
        placeholder="Search the log"
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={(event) => setQuery({ text: event.target.value })}
        onKeyDown={onKeyDown}
      />
      <span className={styles.count} aria-live="polite" aria-busy={pending !== undefined}>
        {hits ? describePlace(hits, selected) : pending && 'Searching…'}
      </span>
      {hasHits && (
        <>
          <IconButton
            size="small"
            icon={ChevronUp}
            label="Previous match"
            shortcut="Shift+Enter"
            onPress={() => stepToHit(-1)}
          />
          <IconButton
            size="small"
            icon={ChevronDown}
            label="Next match"
            shortcut="Enter"
            onPress={() => stepToHit(1)}
          />
        </>
      )}
      <IconButton
        size="small"
        icon={Regex}
        label="Regular expression"
        aria-pressed={isPattern}
        onPress={() => setQuery({ isPattern: !isPattern })}
      />
    </div>
  );
}

function describePlace(hits: Hits, selected: LogItem | undefined): string {
  const count = hits.rows.length + hits.errors.length;
  if (count === 0) return 'No matches';
  const { before, isHit } = placeAmongHits(hits, selected);
  if (isHit) return `${formatCount(before + 1)} of ${formatCount(count)}`;
  return `${formatCount(count)} ${count === 1 ? 'match' : 'matches'}`;
}
