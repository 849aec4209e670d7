/** Finds `${variable}` syntax in a cell. Nothing here knows what the variables hold. */

export type VariableIdentifier = '$' | '@' | '&' | '%' | '*';

export interface VariableMatch {
  readonly kind: 'variable';
  readonly identifier: VariableIdentifier;
  /** What is between the braces, less the type when that was asked for. */
  readonly base: string;
  readonly type: string | undefined;
  /** What is inside each `[...]` after the braces. */
  readonly items: readonly string[];
  readonly start: number;
  /** Just past the closing brace, or past the last item. */
  readonly end: number;
}

/** A variable or an item that starts at `start` and is still open when the text ends. */
export interface UnclosedVariable {
  readonly kind: 'unclosed';
  readonly start: number;
  readonly message: string;
}

export interface SearchOptions {
  /** The characters that may start a variable. All of `$@&%*` by default. */
  readonly identifiers?: string;
  /** Splits `${name: type}` into `base` and `type`. */
  readonly parseType?: boolean;
  /** Where to start looking. Positions still count from the start of the text. */
  readonly from?: number;
}

export interface AssignOptions {
  /** Accepts a trailing `=`. */
  readonly allowAssignMark?: boolean;
  /** Accepts `${name_${index}}`. */
  readonly allowNested?: boolean;
  /** Accepts `${name}[item]`. */
  readonly allowItems?: boolean;
}

const NO_ITEMS: readonly string[] = [];

/** The first variable in `text`, or the reason why it is not a whole one. */
export function searchVariable(text: string, options?: SearchOptions): VariableMatch | UnclosedVariable | undefined {
  const start = findStart(text, options?.identifiers ?? '$@&%*', options?.from ?? 0);
  if (start < 0) return undefined;
  const identifier = text[start] as VariableIdentifier;
  const closingBrace = findClosing(text, start + 2, '{', '}');
  if (closingBrace < 0) return unclosed('Variable', text, start);
  let end = closingBrace + 1;
  let items = NO_ITEMS;
  if (text[end] === '[' && '$@&'.includes(identifier)) {
    const found: string[] = [];
    while (text[end] === '[') {
      const closingBracket = findClosing(text, end + 1, '[', ']');
      if (closingBracket < 0) return unclosed('Variable item', text, start);
      found.push(text.slice(end + 1, closingBracket));
      end = closingBracket + 1;
    }
    items = found;
  }
  const inside = text.slice(start + 2, closingBrace);
  const colon = options?.parseType ? inside.lastIndexOf(': ') : -1;
  const base = colon < 0 ? inside : inside.slice(0, colon);
  return {
    kind: 'variable',
    identifier,
    base,
    type: colon < 0 ? undefined : inside.slice(colon + 2),
    items,
    start,
    end,
  };
}

/** As `searchVariable`, but an unclosed variable counts as none. */
export function findVariable(text: string, options?: SearchOptions): VariableMatch | undefined {
  const match = searchVariable(text, options);
  return match?.kind === 'variable' ? match : undefined;
}

/** Every outermost variable in order. An unclosed one can only be the last. */
export function searchVariables(text: string, options?: SearchOptions): (VariableMatch | UnclosedVariable)[] {
  const matches: (VariableMatch | UnclosedVariable)[] = [];
  let match = searchVariable(text, options);
  while (match) {
    matches.push(match);
    match = match.kind === 'variable' ? searchVariable(text, { ...options, from: match.end }) : undefined;
  }
  return matches;
}

/** As `searchVariables`, without the unclosed one. */
export function findVariables(text: string, options?: SearchOptions): VariableMatch[] {
  return searchVariables(text, options).filter((match) => match.kind === 'variable');
}

/** The variable that is all of `text`, if there is one. */
export function wholeVariable(text: string, options?: SearchOptions): VariableMatch | undefined {
  if (text[1] !== '{') return undefined;
  const match = findVariable(text, options);
  return match?.start === 0 && match.end === text.length && match.base !== '' ? match : undefined;
}

export function containsVariable(text: string, identifiers = '$@&'): boolean {
  return findVariable(text, { identifiers }) !== undefined;
}

export function isVariable(text: string, identifiers = '$@&'): boolean {
  return wholeVariable(text, { identifiers }) !== undefined;
}

export function isScalarVariable(text: string): boolean {
  return isVariable(text, '$');
}

export function isListVariable(text: string): boolean {
  return isVariable(text, '@');
}

export function isDictVariable(text: string): boolean {
  return isVariable(text, '&');
}

/** Whether a value can be assigned to `text`. */
export function isAssign(text: string, options?: AssignOptions): boolean {
  const match = wholeVariable(options?.allowAssignMark ? stripAssignMark(text) : text, { identifiers: '$@&' });
  if (!match || (match.items.length > 0 && !options?.allowItems)) return false;
  return options?.allowNested === true || findVariable(match.base) === undefined;
}

export function isScalarAssign(text: string, options?: AssignOptions): boolean {
  return text[0] === '$' && isAssign(text, options);
}

export function isListAssign(text: string, options?: AssignOptions): boolean {
  return text[0] === '@' && isAssign(text, options);
}

export function isDictAssign(text: string, options?: AssignOptions): boolean {
  return text[0] === '&' && isAssign(text, options);
}

/** `${name}` for `${name} =`. */
export function stripAssignMark(text: string): string {
  return text.endsWith('=') ? text.slice(0, -1).trimEnd() : text;
}

/** Whether an odd number of backslashes stands before `index`. */
export function isEscapedAt(text: string, index: number): boolean {
  let first = index;
  while (text[first - 1] === '\\') first--;
  return (index - first) % 2 === 1;
}

function findStart(text: string, identifiers: string, from: number): number {
  for (let brace = text.indexOf('{', from + 1); brace > 0; brace = text.indexOf('{', brace + 1)) {
    if (identifiers.includes(text.charAt(brace - 1)) && !isEscapedAt(text, brace - 1)) return brace - 1;
  }
  return -1;
}

function findClosing(text: string, from: number, opening: string, closing: string): number {
  let depth = 1;
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === opening) depth++;
    else if (character === closing && --depth === 0) return index;
  }
  return -1;
}

function unclosed(what: string, text: string, start: number): UnclosedVariable {
  return { kind: 'unclosed', start, message: `${what} '${text.slice(start)}' was not closed properly.` };
}
