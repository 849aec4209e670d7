import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { getAttribute } from '../../values/attributes';
import { call } from '../../values/call';
import { PyError } from '../../values/errors';
import { expectIndex } from '../../values/expect';
import { length } from '../../values/iterate';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import { OWN_MESSAGE_DOC } from '../assertion-message';

export const lengthKeywords = [
  keyword({
    name: 'Get Length',
    args: ['item: Sized'],
    doc: 'Returns and logs the length of a string, a list, a dictionary or anything else that has one.',
    example: '${length} =    Get Length    tea\nShould Be Equal    ${length}    ${3}',
    run: ({ item }, context) => loggedLength(item, context),
  }),
  keyword({
    name: 'Length Should Be',
    args: ['item: Collection', 'length: int', 'msg: str | None = None'],
    doc: `Fails unless the item has the given length.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Length Should Be    tea    3',
    run({ item, length: expected, msg }, context) {
      const actual = loggedLength(item, context);
      if (actual !== expected)
        throw new KeywordFailure(msg || `Length of '${str(item)}' should be ${expected} but is ${actual}.`);
    },
  }),
  keyword({
    name: 'Should Be Empty',
    args: ['item: Collection', 'msg: str | None = None'],
    doc: `Fails unless the item's length is zero.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Should Be Empty    ${EMPTY}',
    run({ item, msg }, context) {
      if (loggedLength(item, context) > 0n) throw new KeywordFailure(msg || `'${str(item)}' should be empty.`);
    },
  }),
  keyword({
    name: 'Should Not Be Empty',
    args: ['item: Collection', 'msg: str | None = None'],
    doc: `Fails if the item's length is zero.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Should Not Be Empty    tea',
    run({ item, msg }, context) {
      if (loggedLength(item, context) === 0n) throw new KeywordFailure(msg || `'${str(item)}' should not be empty.`);
    },
  }),
];

/** After `len`, the ways in which Java objects used to tell their length. */
const MEASURES: readonly ((item: Value) => number)[] = [
  length,
  (item) => expectIndex(call(getAttribute(item, 'length'), [])),
  (item) => expectIndex(call(getAttribute(item, 'size'), [])),
  (item) => expectIndex(getAttribute(item, 'length')),
];

function loggedLength(item: Value, context: KeywordContext): bigint {
  for (const measure of MEASURES) {
    try {
      const measured = measure(item);
      context.log(`Length is ${measured}.`);
      return BigInt(measured);
    } catch (error) {
      if (!(error instanceof PyError)) throw error;
    }
  }
  throw new KeywordFailure(`Could not get length of '${str(item)}'.`);
}
