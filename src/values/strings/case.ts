/** Letters whose title case is neither their upper case nor its first letter followed by lower case. */
function titleLetter(letter: string): string {
  if (/[\u01c4-\u01cc\u01f1-\u01f3]/.test(letter)) {
    return [...'\u01c5\u01c8\u01cb\u01f2'].find((title) => title.toLowerCase() === letter.toLowerCase()) ?? letter;
  }
  if (/[\u10d0-\u10ff]/.test(letter)) return letter;
  const [first = '', ...rest] = letter.toUpperCase();
  return first + rest.join('').toLowerCase();
}

export function capitalize(text: string): string {
  const [first = ''] = text;
  return titleLetter(first) + text.toLowerCase().slice(first.toLowerCase().length);
}

export function title(text: string): string {
  return text.replace(/\p{Cased}+/gu, capitalize);
}

export function swapCase(text: string): string {
  return text.replace(/(\p{Uppercase}+)|\p{Lowercase}+/gu, (run, upper) =>
    upper ? run.toLowerCase() : run.toUpperCase(),
  );
}

export function isLower(text: string): boolean {
  return /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text);
}

export function isUpper(text: string): boolean {
  return /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text);
}

export function isTitle(text: string): boolean {
  return /\p{Cased}/u.test(text) && !/\p{Cased}[\p{Uppercase}\p{Lt}]|(?<!\p{Cased})\p{Lowercase}/u.test(text);
}
