const block = (...lines: string[]): string => [...lines, 'END'].join('\n');

/** By label. `\$` is a dollar sign, and `${1:text}` a place to type in. */
export const CONTROL_SNIPPETS: Readonly<Record<string, string>> = {
  IF: block('IF    ${1:condition}', '    $0'),
  'IF … ELSE': block('IF    ${1:condition}', '    $2', 'ELSE', '    $0'),
  'ELSE IF': 'ELSE IF    ${1:condition}',
  ELSE: 'ELSE',
  'FOR … IN': block('FOR    \\${${1:item}\\}    IN    @{${2:items}\\}', '    $0'),
  'FOR … IN RANGE': block('FOR    \\${${1:index}\\}    IN RANGE    ${2:10}', '    $0'),
  'FOR … IN ENUMERATE': block(
    'FOR    \\${${1:index}\\}    \\${${2:item}\\}    IN ENUMERATE    @{${3:items}\\}',
    '    $0',
  ),
  'FOR … IN ZIP': block(
    'FOR    \\${${1:a}\\}    \\${${2:b}\\}    IN ZIP    \\${${3:first}\\}    \\${${4:second}\\}',
    '    $0',
  ),
  WHILE: block('WHILE    ${1:condition}    limit=${2:100}', '    $0'),
  TRY: block('TRY', '    $1', 'EXCEPT    ${2:message}', '    $0'),
  EXCEPT: 'EXCEPT',
  FINALLY: 'FINALLY',
  GROUP: block('GROUP    ${1:name}', '    $0'),
  VAR: 'VAR    \\${${1:name}\\}    ${2:value}',
  RETURN: 'RETURN',
  BREAK: 'BREAK',
  CONTINUE: 'CONTINUE',
  END: 'END',
};

/** What may follow the first cells of a control row. */
export const CONTROL_OPTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ['WHILE', ['limit=', 'on_limit=PASS', 'on_limit_message=']],
  ['EXCEPT', ['AS', 'type=GLOB', 'type=REGEXP', 'type=START']],
  ['VAR', ['scope=TEST', 'scope=SUITE', 'scope=SUITES', 'scope=GLOBAL', 'separator=']],
]);

export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}
