/** `mod` is Cmd on Apple's systems and Ctrl elsewhere. */
export interface Shortcut {
  /** A `KeyboardEvent.code`, which neither Shift nor Alt changes. */
  readonly code: string;
  readonly mod?: boolean;
  readonly alt?: boolean;
  readonly shift?: boolean;
}

type KeyPress = Pick<KeyboardEvent, 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function matchesShortcut(press: KeyPress, { code, mod = false, alt = false, shift = false }: Shortcut): boolean {
  return (
    press.code.replace('NumpadEnter', 'Enter') === code &&
    (press.ctrlKey || press.metaKey) === mod &&
    press.altKey === alt &&
    press.shiftKey === shift
  );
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
