/** The `s` of "2 tests". */
export function plural(count: number | bigint): '' | 's' {
  return count === 1 || count === -1 || count === 1n || count === -1n ? '' : 's';
}

interface ListStyle {
  readonly quote?: string;
  readonly separator?: string;
  readonly lastSeparator?: string;
}

/** `'a', 'b' and 'c'`. */
export function listItems(
  items: readonly string[],
  { quote = "'", separator = ', ', lastSeparator = ' and ' }: ListStyle = {},
): string {
  const quoted = items.map((item) => quote + item + quote);
  const last = quoted.pop() ?? '';
  return quoted.length === 0 ? last : quoted.join(separator) + lastSeparator + last;
}

/** `'a', 'b' or 'c'`. */
export function listAlternatives(items: readonly string[]): string {
  return listItems(items, { lastSeparator: ' or ' });
}

/** `[ a | b | c ]`. */
export function listInBrackets(items: readonly string[]): string {
  return items.length === 0 ? '[ ]' : `[ ${items.join(' | ')} ]`;
}

/** One message for the syntax errors of one statement, or `undefined` when it has none. */
export function joinErrors(errors: readonly string[]): string | undefined {
  return errors.length <= 1 ? errors[0] : ['Multiple errors:', ...errors].join('\n- ');
}

/** Fills `{test}`, `{Test}` and `{TEST}` with the word that suits the run, in the same case. */
export function testOrTask(template: string, rpa: boolean): string {
  const words = rpa ? { test: 'task', Test: 'Task', TEST: 'TASK' } : { test: 'test', Test: 'Test', TEST: 'TEST' };
  return template.replace(/\{(test|Test|TEST)\}/g, (_, word: keyof typeof words) => words[word]);
}
