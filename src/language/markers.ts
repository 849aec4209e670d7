/** Control words as people who know other languages write them. */
const MARKERS = [
  'FOR',
  'WHILE',
  'IF',
  'ELSE IF',
  'ELSE',
  'END',
  'TRY',
  'EXCEPT',
  'FINALLY',
  'BREAK',
  'CONTINUE',
  'RETURN',
  'VAR',
  'GROUP',
];

const SPELLINGS = new Map<string, string>([
  ...MARKERS.map((marker) => [marker.replace(' ', ''), marker] as const),
  ['ELIF', 'ELSE IF'],
  ['ELSIF', 'ELSE IF'],
  ['ENDIF', 'END'],
  ['ENDFOR', 'END'],
  ['ENDWHILE', 'END'],
  ['CATCH', 'EXCEPT'],
]);

export function intendedMarker(written: string): string | undefined {
  return SPELLINGS.get(written.toUpperCase().replace(/\s|:$/g, ''));
}

/** What shows that a word such as `if` starts a control structure, and not the name of a keyword. */
const CODE = /^$|^[$@&'"(\d]|^not |^True\b|:$|^\w+ in range\(/;

/** The marker that a cell such as `if $ready` starts with, and the rest of the cell. `Return the book` has none. */
export function leadingMarker(cell: string): { written: string; marker: string; rest: string } | undefined {
  const [, written = '', rest = ''] = /^(else if|end (?:if|for|while)|\S+)(?: (.*))?$/is.exec(cell) ?? [];
  const marker = intendedMarker(written);
  return marker && (written === marker || CODE.test(rest)) ? { written, marker, rest } : undefined;
}

export function isOldFor(cell: string): boolean {
  return /^:[: ]*FOR[: ]*$/i.test(cell);
}

export const CURLY_QUOTES = /[‘’‚“”„]/;

export function straightenQuotes(text: string): string {
  return text.replace(/[‘’‚]/g, "'").replace(/[“”„]/g, '"');
}

export function isOperator(cell: string): boolean {
  return /^([=!<>]=|[<>]|and|or|(not )?in|is( not)?)( [$'"\d].*)?$/s.test(cell);
}

export function looksLikeValue(cell: string): boolean {
  return /^(-?[\d.]+|'.*'|".*"|\[.*\]|True|False|None)$/s.test(cell);
}
