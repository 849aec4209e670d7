import { textLength } from '../code-points';
import { sliceIndex } from '../containers/slice';
import { PyTuple } from '../containers/tuple';
import { typeError, valueError } from '../errors';
import { expectIndex } from '../expect';
import type { Member } from '../function';
import { checkTextLength } from '../limits';
import { align, expandTabs, zeroFill } from '../strings/align';
import { capitalize, isLower, isTitle, isUpper, swapCase, title } from '../strings/case';
import { count, find, replace, searchWindow } from '../strings/search';
import { partition, split, splitFromEnd, splitLines } from '../strings/split';
import { strip, stripEnd, stripStart } from '../strings/trim';
import { isTruthy } from '../truth';
import { messageTypeName } from '../types';
import type { Value } from '../value';

/** What differs between `str` and `bytes` in the methods that they share. Both are worked on as text. */
export interface TextKind<Self> {
  readonly name: 'str' | 'bytes';
  read(self: Self): string;
  write(text: string, self: Self): Value;
  /** `undefined` for an argument of another type. */
  accept(value: Value): string | undefined;
  /** An argument, or the `TypeError` for it. */
  expect(value: Value, what?: string): string;
  /** What `find` and its kin look for. */
  needle(value: Value, method: string): string;
  /** The parts of a text that have case. */
  readonly letters: RegExp;
  readonly whitespace?: string;
  readonly word?: RegExp;
  readonly lineBreak?: RegExp;
}

export function textLikeMembers<Self>(kind: TextKind<Self>): Record<string, Member<Self>> {
  const { read, write, expect } = kind;
  const edit =
    (change: (text: string, ...values: Value[]) => string): Member<Self> =>
    (self, ...values) => {
      const text = change(read(self), ...values);
      checkTextLength(text.length);
      return write(text, self);
    };
  const cut =
    (divide: (text: string, ...values: Value[]) => string[]) =>
    (self: Self, ...values: Value[]): Value[] =>
      divide(read(self), ...values).map((part) => write(part, self));
  const recase = (change: (text: string) => string): Member<Self> => edit((text) => text.replace(kind.letters, change));
  const hasCase =
    (test: (text: string) => boolean): Member<Self> =>
    (self) =>
      test(read(self).match(kind.letters)?.join(' ') ?? '');
  const search =
    (method: string): Member<Self> =>
    (self, part, start, end) => {
      const index = find(read(self), kind.needle(part, method), sliceIndex(start), sliceIndex(end), method[0] === 'r');
      if (index >= 0 || method.endsWith('find')) return BigInt(index);
      throw valueError(`${kind.name === 'str' ? 'substring' : 'subsection'} not found`);
    };
  const hasAffix =
    (method: 'startsWith' | 'endsWith'): Member<Self> =>
    (self, affixes, start, end) => {
      const window = searchWindow(read(self), sliceIndex(start), sliceIndex(end));
      return (affixes instanceof PyTuple ? affixes.items : [affixes]).some((affix) => {
        const text = kind.accept(affix);
        if (text !== undefined) return window?.text[method](text);
        const [name, wanted] = [method.toLowerCase(), kind.name];
        const rule =
          affix === affixes
            ? `${name} first arg must be ${wanted} or a tuple of`
            : `tuple for ${name} must only contain`;
        throw typeError(`${rule} ${wanted}, not ${messageTypeName(affix)}`);
      });
    };
  const trim = (method: string, change: typeof strip): Member<Self> =>
    edit((text, characters = null) => {
      if (characters === null) return change(text, kind.whitespace);
      if (kind.name === 'str' && typeof characters !== 'string') throw typeError(`${method} arg must be None or str`);
      return change(text, expect(characters));
    });
  const divide = (how: typeof split): Member<Self> =>
    cut((text, separator = null, limit = -1n) => {
      if (kind.name === 'str' && separator !== null && typeof separator !== 'string') {
        throw typeError(`must be str or None, not ${messageTypeName(separator)}`);
      }
      return how(text, separator === null ? kind.word : expect(separator), expectIndex(limit));
    });
  const inThree =
    (fromEnd: boolean): Member<Self> =>
    (self, separator) =>
      new PyTuple(cut((text) => partition(text, expect(separator), fromEnd))(self));
  const justify = (side: 'left' | 'right' | 'center'): Member<Self> =>
    edit((text, width, fill) => {
      const character = fill === undefined ? ' ' : kind.accept(fill);
      if (character === undefined) {
        throw typeError(`The fill character must be a unicode character, not ${messageTypeName(fill)}`);
      }
      if (textLength(character) !== 1) throw typeError('The fill character must be exactly one character long');
      return align(text, side, expectIndex(width), character);
    });

  return {
    'lower()': recase((text) => text.toLowerCase()),
    'upper()': recase((text) => text.toUpperCase()),
    'title()': recase(title),
    'swapcase()': recase(swapCase),
    'capitalize()': edit((text) =>
      text.replace(kind.letters, (run, offset) => (offset === 0 ? capitalize(run) : run.toLowerCase())),
    ),
    'islower()': hasCase(isLower),
    'isupper()': hasCase(isUpper),
    'istitle()': hasCase(isTitle),
    'isascii()': (self) => !/[\x80-\uffff]/.test(read(self)),
    'find(sub, start?, end?, /)': search('find'),
    'rfind(sub, start?, end?, /)': search('rfind'),
    'index(sub, start?, end?, /)': search('index'),
    'rindex(sub, start?, end?, /)': search('rindex'),
    'count(sub, start?, end?, /)': (self, part, start, end) =>
      BigInt(count(read(self), kind.needle(part, 'count'), sliceIndex(start), sliceIndex(end))),
    'startswith(prefix, start?, end?, /)': hasAffix('startsWith'),
    'endswith(suffix, start?, end?, /)': hasAffix('endsWith'),
    'strip(chars?, /)': trim('strip', strip),
    'lstrip(chars?, /)': trim('lstrip', stripStart),
    'rstrip(chars?, /)': trim('rstrip', stripEnd),
    'removeprefix(prefix, /)': edit((text, value) => {
      const prefix = expect(value, 'removeprefix() argument');
      return text.startsWith(prefix) ? text.slice(prefix.length) : text;
    }),
    'removesuffix(suffix, /)': edit((text, value) => {
      const suffix = expect(value, 'removesuffix() argument');
      return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
    }),
    'replace(old, new, /, count?)': edit((text, old, replacement, limit = -1n) =>
      replace(
        text,
        expect(old, 'replace() argument 1'),
        expect(replacement, 'replace() argument 2'),
        expectIndex(limit),
      ),
    ),
    'split(sep?, maxsplit?)': divide(split),
    'rsplit(sep?, maxsplit?)': divide(splitFromEnd),
    'splitlines(keepends?)': cut((text, keepEnds = false) => splitLines(text, isTruthy(keepEnds), kind.lineBreak)),
    'partition(sep, /)': inThree(false),
    'rpartition(sep, /)': inThree(true),
    'ljust(width, fillchar?, /)': justify('left'),
    'rjust(width, fillchar?, /)': justify('right'),
    'center(width, fillchar?, /)': justify('center'),
    'zfill(width, /)': edit((text, width) => zeroFill(text, expectIndex(width))),
    'expandtabs(tabsize?)': edit((text, size = 8n) => expandTabs(text, expectIndex(size))),
  };
}
