import type { Cursor, Grammar } from './cursor';
import { unescapeBytes, unescapeText } from './escapes';
import type { Expression, FStringPart } from './tree';

/** Parses adjoining string literals of every kind into one expression. */
export function parseStrings(grammar: Grammar): Expression {
  const { cursor } = grammar;
  const parts: FStringPart[] = [];
  let prefixes = '';
  let count = 0;
  for (; cursor.token.kind === 'string' || cursor.token.kind === 'fstring-start'; count++) {
    const { kind, text } = cursor.advance();
    const prefix = text.slice(0, text.search(/['"]/)).toLowerCase();
    prefixes += prefix;
    if (kind === 'string') parts.push(literalText(cursor, text.slice(prefix.length), prefix));
    else {
      parts.push(...parseParts(grammar, prefix.includes('r'), 0));
      cursor.advance();
    }
  }
  if (prefixes.includes('b')) {
    if (prefixes.split('b').length <= count) throw cursor.error('cannot mix bytes and nonbytes literals');
    return { kind: 'bytes', value: Uint8Array.from(parts.join(''), (character) => character.charCodeAt(0)) };
  }
  if (prefixes.includes('t')) return { kind: 'unsupported', feature: 'a template string' };
  return prefixes.includes('f') ? { kind: 'fstring', parts } : { kind: 'constant', value: parts.join('') };
}

function literalText(cursor: Cursor, quoted: string, prefix: string): string {
  const width = quoted.length >= 6 && quoted[0] === quoted[1] ? 3 : 1;
  const body = withNewlines(quoted.slice(width, -width));
  const isBytes = prefix.includes('b');
  if (isBytes && /[\x80-\uffff]/.test(body)) throw cursor.error('bytes can only contain ASCII literal characters');
  if (prefix.includes('r')) return body;
  return (isBytes ? unescapeBytes : unescapeText)(body, (problem) => cursor.error(problem, cursor.peek(-1)));
}

function withNewlines(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function parseParts(grammar: Grammar, raw: boolean, nesting: number): FStringPart[] {
  const { cursor } = grammar;
  const parts: FStringPart[] = [];
  for (;;) {
    if (cursor.at('{')) parts.push(...parseField(grammar, raw, nesting));
    else if (cursor.token.kind === 'fstring-text') {
      const text = withNewlines(cursor.advance().text).replace(/([{}])\1/g, '$1');
      parts.push(raw ? text : unescapeText(text, (problem) => cursor.error(problem)));
    } else return parts;
  }
}

function parseField(grammar: Grammar, raw: boolean, nesting: number): FStringPart[] {
  const { cursor } = grammar;
  if (nesting > 2) throw cursor.error('f-string: expressions nested too deeply');
  const start = cursor.token.end;
  cursor.open();
  const value = parseFieldValue(grammar);
  const label = cursor.accept('=') ? cursor.source.slice(start, cursor.token.start) : '';
  const conversion = cursor.at('!') ? parseConversion(cursor) : undefined;
  const specification = cursor.accept(':') ? parseParts(grammar, raw, nesting + 1) : undefined;
  if (!cursor.at('}')) {
    const expected = conversion ? "':' or '}'" : `${label ? '' : "'=', or "}'!', or ':', or '}'`;
    throw cursor.error(`f-string: expecting ${expected}`);
  }
  cursor.close('}');
  return [label, { value, conversion: conversion ?? (label && !specification ? 'r' : undefined), specification }];
}

function parseFieldValue(grammar: Grammar): Expression {
  const { cursor } = grammar;
  const isAtEnd = (): boolean => cursor.at('=') || cursor.at('!') || cursor.at(':') || cursor.at('}');
  if (isAtEnd()) throw cursor.error(`f-string: valid expression required before '${cursor.symbol}'`);
  if (cursor.at('lambda')) throw cursor.error('f-string: lambda expressions are not allowed without parentheses');
  const parseItem = (): Expression => (cursor.at('*') ? grammar.item() : grammar.expression());
  if (!cursor.at('*') && !grammar.isAtOperand()) throw cursor.error("f-string: expecting a valid expression after '{'");
  const first = cursor.explaining("f-string: expecting '=', or '!', or ':', or '}'", parseItem);
  if (!cursor.at(',')) return first;
  const items = [first];
  while (cursor.accept(',') && !isAtEnd()) items.push(parseItem());
  return { kind: 'tuple', items };
}

function parseConversion(cursor: Cursor): string {
  const mark = cursor.advance();
  const { kind, text, start } = cursor.token;
  if (cursor.at(':') || cursor.at('}')) throw cursor.error('f-string: missing conversion character');
  if (kind !== 'name') throw cursor.error('f-string: invalid conversion character');
  if (start > mark.end) throw cursor.error('f-string: conversion type must come right after the exclamation mark');
  if (!['s', 'r', 'a'].includes(text)) {
    throw cursor.error(`f-string: invalid conversion character '${text}': expected 's', 'r', or 'a'`);
  }
  return cursor.advance().text;
}
