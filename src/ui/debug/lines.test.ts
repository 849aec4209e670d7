import { describe, expect, it } from 'vitest';
import { breakableLine } from './breakable-lines';
import { followLines } from './follow-line';

describe('a line is followed through', () => {
  it.each([
    ['an insertion above it', 'new|a|b|c', 3],
    ['an insertion below it', 'a|b|new|c', 2],
    ['an edit of itself', 'a|b!|c', 2],
    ['a line break in it', 'a|b1|2|c', 2],
    ['its own deletion', 'a|c', undefined],
    ['a move', 'a|c|b', 3],
    ['formatting', '|  a|  b|  c', 3],
  ])('%s', (_name, after, line) => {
    expect(followLines('a\nb\nc', after.replaceAll('|', '\r\n'))(2)).toBe(line);
  });
});

describe('a breakpoint', () => {
  const TEXT = `*** Settings ***
Library    String
Suite Setup    Log    a

*** Test Cases ***
Test
    [Documentation]    Words
    # A comment
    Log Many    a
    ...    b
    IF    True
        No Operation
    ELSE
        No Operation
    END
    [Teardown]    Log    b

Next
    No Operation
`;

  it.each([
    [2, undefined],
    [3, 3],
    [5, undefined],
    [6, 9],
    [8, 9],
    [10, 9],
    [13, 13],
    [15, 16],
    [17, undefined],
  ])('that is asked for on line %i goes to %s', (asked, line) => {
    expect(breakableLine(TEXT, asked, {})).toBe(line);
  });
});
