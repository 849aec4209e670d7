/** `mod` is Cmd on Apple's systems and Ctrl elsewhere. */
export interface Shortcut {
  /** The key's `KeyboardEvent.code` on a US keyboard. */
  readonly code: string;
  readonly mod?: boolean;
  readonly alt?: boolean;
  readonly shift?: boolean;
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function matchesShortcut(press: KeyPress, { code, mod = false, alt = false, shift = false }: Shortcut): boolean {
  return (
    codeOf(press) === code &&
    (press.ctrlKey || press.metaKey) === mod &&
    press.altKey === alt &&
    press.shiftKey === shift
  );
}

/** A letter or a sign counts wherever the layout has put it. Other keys, Cyrillic letters too, count by their place. */
function codeOf({ key, code }: KeyPress): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  if (/^[!-~]$/.test(key)) return Object.keys(KEY_NAMES).find((name) => KEY_NAMES[name] === key) ?? key;
  return code === 'NumpadEnter' ? 'Enter' : code;
}

export function isApple(): boolean {
  return /Mac|iP/.test(globalThis.navigator?.platform ?? '');
}

const KEY_NAMES: Readonly<Record<string, string>> = {
  Comma: ',',
  Period: '.',
  Slash: '/',
  ArrowUp: '↑',
  ArrowDown: '↓',
};

export function describeShortcut(shortcut: Shortcut, onApple = isApple()): string {
  const { code, mod, alt, shift } = shortcut;
  const key = KEY_NAMES[code] ?? code.replace(/^(Key|Digit)/, '');
  const modifiers = onApple
    ? [alt && '⌥', shift && '⇧', mod && '⌘']
    : [mod && 'Ctrl+', alt && 'Alt+', shift && 'Shift+'];
  return modifiers.filter(Boolean).join('') + key;
}
