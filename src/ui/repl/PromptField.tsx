import { ChevronRight, CornerDownLeft, Square } from 'lucide-react';
import { type ReactElement, useEffect, useId } from 'react';
import { usePanel } from '../editor/panel/panel-store';
import { IconButton } from '../widgets/Button';
import styles from './KeywordConsole.module.css';
import { interrupt, useRepl } from './repl-store';
import { usePrompt } from './use-prompt';

const MAX_ROWS = 6;

export function PromptField(): ReactElement {
  const { field, text, suggestions, picked, type, accept, enter, dismiss, onKeyDown } = usePrompt();
  const isBusy = useRepl(({ busy }) => busy.length > 0);
  const wantsFocus = usePanel((state) => state.wantsFocus);
  const id = useId();
  useEffect(() => {
    if (!wantsFocus) return;
    field.current?.focus();
    usePanel.setState({ wantsFocus: false });
  }, [wantsFocus, field]);

  return (
    <div className={styles.prompt}>
      {suggestions.length > 0 && (
        <div id={id} role="listbox" aria-label="Suggestions" className={styles.suggestions} tabIndex={-1}>
          {suggestions.map((suggestion, index) => (
            // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the field has the focus and the keys.
            <div
              key={`${suggestion.label} ${suggestion.detail}`}
              id={`${id}${index}`}
              ref={index === picked ? keepInView : undefined}
              role="option"
              aria-selected={index === picked}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => accept(suggestion)}
            >
              <span>{suggestion.label}</span> <small>{suggestion.detail}</small>
              {index === Math.max(picked, 0) && <kbd>Tab</kbd>}
            </div>
          ))}
        </div>
      )}
      <ChevronRight size={14} aria-hidden />
      <textarea
        ref={field}
        aria-label="Keyword or expression"
        aria-autocomplete="list"
        aria-controls={suggestions.length > 0 ? id : undefined}
        aria-activedescendant={picked < 0 ? undefined : `${id}${picked}`}
        placeholder="Type a keyword or an expression"
        rows={Math.min(text.split('\n').length, MAX_ROWS)}
        wrap="off"
        enterKeyHint="send"
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => type(target.value, target.selectionStart)}
        onKeyDown={onKeyDown}
        onBlur={dismiss}
      />
      {isBusy ? (
        <IconButton size="small" icon={Square} label="Interrupt" onPress={interrupt} />
      ) : (
        <IconButton
          size="small"
          icon={CornerDownLeft}
          label="Send"
          shortcut="Enter"
          preventFocusOnPress
          onPress={enter}
        />
      )}
    </div>
  );
}

function keepInView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}
