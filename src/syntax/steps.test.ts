import { describe, expect, it } from 'vitest';
import { parse } from './parse';
import { MAX_NESTING } from './steps';
import { walkSteps } from './walk';

/** Rows are separated by `;`. */
const stepsOf = (rows, section = 'Keywords') =>
  parse(`*${section}\nName\n  ${rows.replaceAll(';', '\n  ')}`).sections[0].body[0].body;
const cells = (...texts) => texts.map((text) => ({ text }));

function errorsOf(rows, section) {
  const errors = [];
  walkSteps(stepsOf(rows, section), (step) => errors.push(...step.errors));
  return errors;
}

describe('shapes', () => {
  it.each([
    [
      '${a}  @{b}[0] =  K  ${c}',
      { kind: 'call', assign: cells('${a}', '@{b}[0] ='), name: { text: 'K' }, args: cells('${c}') },
    ],
    ['${a} =', { kind: 'call', name: undefined }],
    [
      'FOR  ${a}  IN ZIP  x  fill=1  fill=2  mode=longest;K;END',
      { flavor: 'IN ZIP', values: cells('x', 'fill=1'), fill: '2', mode: 'longest', end: { line: 5 } },
    ],
    ['FOR  ${a: int}  IN  start=1;K;END', { assign: cells('${a: int}'), values: cells('start=1'), start: undefined }],
    [
      'WHILE  limit=2  on_limit=${x}  on_limit_message=m;K;END',
      { condition: undefined, limit: '2', onLimit: '${x}', onLimitMessage: 'm' },
    ],
    ['GROUP  G;K;END', { kind: 'group', name: 'G', body: [{ line: 4 }] }],
    [
      'IF  a;K;ELSE\u00a0IF  b;K;ELSE;K;END',
      { inline: false, branches: [{ condition: 'a' }, { type: 'ELSE IF', condition: 'b', line: 5 }, { type: 'ELSE' }] },
    ],
    [
      '${x} =  IF  ELSE  K  1  ELSE  L',
      {
        inline: true,
        assign: cells('${x} ='),
        branches: [{ condition: 'ELSE', body: [{ args: cells('1') }] }, { body: [{ name: { text: 'L' } }] }],
      },
    ],
    [
      'TRY;K;EXCEPT  a  type=glob  AS  ${e};K;END',
      { branches: [{ type: 'TRY' }, { patterns: cells('a'), patternType: 'glob', assign: { text: '${e}' } }] },
    ],
    ['VAR  ${a}  b  scope=test  separator=', { kind: 'var', values: cells('b'), scope: 'test', separator: '' }],
    ['RETURN  a  b', { kind: 'return', values: cells('a', 'b') }],
  ])('%s', (rows, shape) => expect(stepsOf(rows)).toMatchObject([{ ...shape, line: 3, errors: [] }]));
});

describe('errors', () => {
  it.each([
    [
      'FOR',
      [
        'FOR loop has no variables.',
        "FOR loop has no 'IN' or other valid separator.",
        'FOR loop cannot be empty.',
        'FOR loop must have closing END.',
      ],
    ],
    [
      'FOR  @{a}  IN;K;END  x',
      ["Invalid FOR loop variable '@{a}'.", 'FOR loop has no values.', "END does not accept arguments, got 'x'."],
    ],
    [
      'FOR  ${a}  IN ZIP  x  mode=y;K;END',
      ["FOR option 'mode' does not accept value 'y'. Valid values are 'STRICT', 'SHORTEST' and 'LONGEST'."],
    ],
    [
      'WHILE  a  b',
      [
        "WHILE accepts only one condition, got 2 conditions 'a' and 'b'.",
        'WHILE loop cannot be empty.',
        'WHILE loop must have closing END.',
      ],
    ],
    [
      'WHILE  on_limit=x;K;END',
      [
        "WHILE option 'on_limit' cannot be used without 'limit'.",
        "WHILE option 'on_limit' does not accept value 'x'. Valid values are 'PASS' and 'FAIL'.",
      ],
    ],
    [
      'GROUP  a  b',
      [
        "GROUP accepts only one argument as name, got 2 arguments 'a' and 'b'.",
        'GROUP cannot be empty.',
        'GROUP must have closing END.',
      ],
    ],
    [
      'IF;ELSE  x;K;ELSE IF  a  b;ELSE;K',
      [
        'IF must have a condition.',
        'IF branch cannot be empty.',
        'ELSE IF not allowed after ELSE.',
        'Only one ELSE allowed.',
        'IF must have closing END.',
        "ELSE does not accept arguments, got 'x'.",
        "ELSE IF cannot have more than one condition, got 'a' and 'b'.",
        'ELSE IF branch cannot be empty.',
      ],
    ],
    ['IF  a  K  ELSE IF', ['ELSE IF must have a condition.', 'ELSE IF branch cannot be empty.']],
    ['IF  a  IF  b  K  ELSE  IF  c  K', ['Inline IF cannot be nested.', 'Inline IF cannot be nested.']],
    ['IF  a  ${x} =  K', ['Inline IF branches cannot contain assignments.']],
    ['${x} =  IF  a  RETURN', ['Inline IF with assignment can only contain keyword calls.']],
    [
      'TRY  x',
      [
        "TRY does not accept arguments, got 'x'.",
        'TRY branch cannot be empty.',
        'TRY structure must have EXCEPT or FINALLY branch.',
        'TRY must have closing END.',
      ],
    ],
    [
      'TRY;K;EXCEPT;K;EXCEPT  a;K;EXCEPT;K;END',
      ['EXCEPT without patterns must be last.', 'Only one EXCEPT without patterns allowed.'],
    ],
    [
      'TRY;K;ELSE;K;FINALLY;K;EXCEPT;K;ELSE;K;FINALLY;K;END',
      [
        'EXCEPT not allowed after ELSE.',
        'EXCEPT not allowed after FINALLY.',
        'ELSE not allowed after FINALLY.',
        'Only one FINALLY allowed.',
        'Only one ELSE allowed.',
      ],
    ],
    [
      'TRY;K;EXCEPT  a  AS;K;EXCEPT  a  AS  b  c;K;EXCEPT  AS  b;K;END',
      ['EXCEPT AS requires a value.', 'EXCEPT AS accepts only one value.', "EXCEPT AS variable 'b' is invalid."],
    ],
    [
      'TRY;K;EXCEPT  a  type=b;K;END',
      ["EXCEPT option 'type' does not accept value 'b'. Valid values are 'GLOB', 'REGEXP', 'START' and 'LITERAL'."],
    ],
    [
      'WHILE;TRY;BREAK;FINALLY;CONTINUE;RETURN;END;END',
      ['CONTINUE cannot be used in FINALLY branch.', 'RETURN cannot be used in FINALLY branch.'],
    ],
    ['IF  a  BREAK  x', ["BREAK does not accept arguments, got 'x'.", 'BREAK can only be used inside a loop.']],
    [
      'BREAK;END;IF  a;EXCEPT;GROUP;ELSE;END;END',
      ['BREAK', 'END', 'EXCEPT', 'ELSE'].map((marker) => `${marker} is not allowed in this context.`),
    ],
    [
      'VAR;VAR  ${a}  scope=x',
      [
        "Invalid variable name ''.",
        "VAR option 'scope' does not accept value 'x'. Valid values are 'LOCAL', 'TEST', 'TASK', 'SUITE', 'SUITES' and 'GLOBAL'.",
      ],
    ],
    ['[Template]  x', ["Setting 'Template' is not allowed with user keywords."]],
  ])('%s', (rows, errors) => expect(errorsOf(rows)).toEqual(errors));

  it.each([
    [
      'RETURN;IF  a  RETURN',
      ['RETURN is not allowed in this context.', 'RETURN can only be used inside a user keyword.'],
    ],
    [
      '[Template]  K;WHILE;x;END;TRY;IF  a  x;FINALLY;y;END',
      ['WHILE does not support templates.', 'TRY does not support templates.'],
    ],
  ])('in a test: %s', (rows, errors) => expect(errorsOf(rows, 'Test Cases')).toEqual(errors));
});

describe('deep nesting', () => {
  const nested = (depth) => `${'GROUP;'.repeat(depth)}K${';END'.repeat(depth)};After`;

  it('is fine up to the limit', () => expect(errorsOf(nested(MAX_NESTING))).toEqual([]));

  it('is one error beyond it, and what follows is still read', () => {
    expect(errorsOf(nested(10_000))).toEqual(['Control structures cannot be nested more than 200 levels deep.']);
    expect(stepsOf(nested(10_000)).map(({ kind }) => kind)).toEqual(['group', 'call']);
  });

  it('of inline IFs is the usual error', () => {
    expect(stepsOf(`${'IF  a  '.repeat(10_000)}K`)[0].errors).toEqual(['Inline IF cannot be nested.']);
  });
});
