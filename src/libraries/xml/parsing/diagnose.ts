/** Says what expat would have said of a document that saxes has refused. The two notice most faults at other places. */
import { INVALID_TOKEN, Malformed } from './problem';

export interface Refusal {
  readonly text: string;
  /** Saxes's words. */
  readonly message: string;
  /** Where the last whole piece of markup ended. */
  readonly accepted: number;
  /** Just after the character at which saxes gave up. */
  readonly position: number;
  readonly stage: 'prolog' | 'content' | 'epilog';
}

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_.·-]*`;
/** As much of a reference as is valid. The group is its closing semicolon. */
const REFERENCE = new RegExp(String.raw`&(?:(?:#x[\da-fA-F]+|#\d+|${NAME})(;)?|#x?)?`, 'gu');
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const ENDED_EARLY = /^(?:unclosed tag|unexpected end|document must contain)/;
const UNCLOSED_TOKEN = 'unclosed token';
const JUNK = 'junk after document element';

export function diagnose(refusal: Refusal): Malformed {
  const { text, message, accepted, position, stage } = refusal;
  const opening = text.indexOf('<', accepted);
  const markup = opening < 0 || opening >= position ? undefined : opening;
  const found = stage === 'content' ? undefined : outsideRoot(refusal);
  const hasReferences = markup === undefined || !/[!?/]/.test(text.charAt(markup + 1));
  const read = ENDED_EARLY.test(message) ? position : position - 1;
  const problem = found ?? brokenReference(text, accepted, hasReferences ? read : markup);
  if (problem) return problem;
  if (ENDED_EARLY.test(message)) {
    if (markup === undefined) return new Malformed('no element found', text.length);
    if (text.startsWith('<![CDATA[', markup)) return new Malformed('unclosed CDATA section', text.length);
    return new Malformed(UNCLOSED_TOKEN, markup);
  }
  const reference = text.lastIndexOf('&', position - 1);
  if (message.startsWith('undefined entity')) return new Malformed('undefined entity', markup ?? reference);
  if (message.startsWith('malformed character'))
    return new Malformed('reference to invalid character number', reference);
  return markup === undefined ? new Malformed(INVALID_TOKEN, position - 1) : inMarkup(refusal, markup);
}

function outsideRoot({ text, accepted, stage }: Refusal): Malformed | undefined {
  const start = accepted + (/^\ufeff?[ \t\r\n]*/.exec(text.slice(accepted))?.[0].length ?? 0);
  const rest = text.slice(start);
  if (rest.startsWith('</')) return new Malformed(INVALID_TOKEN, start + 1);
  if (stage === 'epilog' && /^<(?:[\p{L}_]|![A-Za-z[]|\?xml\s)/u.test(rest)) return new Malformed(JUNK, start);
  if (rest === '' || rest.startsWith('<')) return undefined;
  // Expat reads stray text as it would read a DOCTYPE: a word is out of place, and most else is no token at all.
  const word = /^[\p{L}\p{N}_.:-]*/u.exec(rest)?.[0] ?? '';
  const isToken = word ? /^(?:[\s>),[|%+*?]|$)/.test(rest.slice(word.length)) : /^[>[\](),|"']/.test(rest);
  return isToken
    ? new Malformed(stage === 'epilog' ? JUNK : 'syntax error', start)
    : new Malformed(INVALID_TOKEN, start + word.length);
}

/** After a stray `&` saxes reads on to the next semicolon, however far that is. */
function brokenReference(text: string, start: number, end: number): Malformed | undefined {
  for (const { 0: valid, 1: semicolon, index } of text.slice(start).matchAll(REFERENCE)) {
    if (start + index >= end) break;
    if (semicolon) continue;
    const stop = start + index + valid.length;
    if (stop < text.length) return new Malformed(INVALID_TOKEN, stop);
    const tag = text.indexOf('<', start);
    return new Malformed(UNCLOSED_TOKEN, tag < 0 ? start + index : tag);
  }
  return undefined;
}

function inMarkup({ text, message, position }: Refusal, start: number): Malformed {
  const markup = text.slice(start, position);
  if (/^(?:unexpected close|unmatched closing)/.test(message)) return new Malformed('mismatched tag', start + 2);
  if (message.startsWith('duplicate attribute'))
    return new Malformed('duplicate attribute', start + repeatedAttribute(markup));
  if (message.includes('at the start of the document'))
    return new Malformed('XML or text declaration not at start of entity', start);
  if (/^<\?xml[\s?]/.test(markup)) {
    const wrongName = /^(?:expected|did not expect)/.test(message) ? /\s\S+\s*$/.exec(markup)?.index : undefined;
    return new Malformed(
      'XML declaration not well-formed',
      wrongName === undefined ? position - 1 : start + wrongName + 1,
    );
  }
  if (markup.startsWith('</'))
    return new Malformed(INVALID_TOKEN, /^<\/[\p{L}_]/u.test(markup) ? position - 1 : start + 2);
  if (/^(?:incorrect syntax|inappropriately located)/.test(message))
    return new Malformed(
      INVALID_TOKEN,
      start + (/^<!(?:-|\[(?:C(?:D(?:A(?:TA?)?)?)?)?)?/.exec(markup)?.[0].length ?? 0),
    );
  return new Malformed(INVALID_TOKEN, position - 1);
}

function repeatedAttribute(tag: string): number {
  const seen = new Set<string | undefined>();
  for (const { 1: name, index } of tag.matchAll(ATTRIBUTE)) {
    if (seen.has(name)) return index;
    seen.add(name);
  }
  return 0;
}
