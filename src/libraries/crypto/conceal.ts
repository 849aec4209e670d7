/** The forms that a secret takes on its way into a message, all of which have to be masked. */
import type { KeywordContext } from '../../engine/keywords/context';
import { dumpJson } from '../../expressions/modules/json-dumps';
import { escapeCell } from '../../syntax/escapes';
import { escapeAttribute, escapeHtml } from '../../text/html';
import { foldCase, normalizeText } from '../../text/normalize';
import { PyBytes } from '../../values/bytes';
import { ascii, bytesRepr, repr } from '../../values/repr';

type Change = (text: string) => string;

/** Masking a line such as `}` by itself would spoil every message, and protect nothing. */
const MIN_LINE_LENGTH = 3;
/** Python's own errors show 200 characters of a `repr`, of which the first is a quote. */
const SHOWN_BY_PYTHON = /^.{199}/su;

/** What the engine does to every text, and what comparisons and conversions do before they show one. */
const NORMALIZATIONS: readonly Change[] = [
  (text) => text.normalize('NFC'),
  (text) => text.replaceAll('\r\n', '\n'),
  (text) => text.trim(),
  (text) => text.replace(/\s+/g, ' '),
  foldCase,
  normalizeText,
];

/** `repr` escapes an apostrophe only when the text around it has both kinds of quote. */
const REPRS: readonly Change[] = [(text) => repr(text).slice(1, -1), (text) => repr(`"${text}`).slice(2, -1)];

const ESCAPES: readonly Change[] = [
  ...REPRS,
  (text) => ascii(text).slice(1, -1),
  (text) => bytesRepr(utf8Of(text)).slice(2, -1),
  utf8Of,
  escapeCell,
  (text) => JSON.stringify(text).slice(1, -1),
  (text) => dumpJson(text).slice(1, -1),
  (text) => utf8Of(text).replace(/[^\w.~-]/g, percentEscape),
  (text) => utf8Of(text).replace(/[^\w.~/-]/g, percentEscape),
  (text) =>
    utf8Of(text)
      .replace(/[^\w.~ -]/g, percentEscape)
      .replaceAll(' ', '+'),
];

/** What may then become of the message that holds it. */
const WRAPPINGS: readonly Change[] = [...REPRS, escapeHtml, (text) => escapeAttribute(text).replaceAll("'", '&#x27;')];

/** Keeps `secret` out of everything that the run shows or writes from now on. */
export function conceal({ run: { log } }: KeywordContext, secret: string): void {
  // A diff shows a text line by line.
  const lines = secret.split(/[\r\n]/).map((line) => line.trim());
  const parts = [secret, ...lines.filter((line) => line.length >= MIN_LINE_LENGTH)];
  const normalized = NORMALIZATIONS.reduce((forms, change) => withChanges(forms, [change]), parts);
  const escaped = withChanges(withChanges(normalized, ESCAPES), [(text) => SHOWN_BY_PYTHON.exec(text)?.[0] ?? text]);
  for (const form of withChanges(escaped, WRAPPINGS)) log.conceal(form);
}

function withChanges(forms: readonly string[], changes: readonly Change[]): string[] {
  return [...new Set(forms.flatMap((form) => [form, ...changes.map((change) => change(form))]))];
}

/** A character for each byte. */
function utf8Of(text: string): string {
  return new PyBytes(new TextEncoder().encode(text)).toLatin1();
}

function percentEscape(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
