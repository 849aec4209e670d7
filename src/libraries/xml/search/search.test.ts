import { describe, expect, test } from 'vitest';
import * as xpath from 'xpath';
import { parseDocument } from '../parsing/parse';
import { findByPath } from './element-path';
import { evaluateXpath } from './full-xpath';
import { makeNodeSetsLinear } from './linear-node-sets';

makeNodeSetsLinear(xpath);

const root = parseDocument(
  '<r n="0"><a n="1" k="1"><b n="2">x</b>-<b n="3">y</b>+</a><a n="4" k="z"><b n="5"><b n="6"/></b></a>' +
    '<p:c xmlns:p="u" n="7"/><a n="8"/></r>',
  true,
);
const numbers = (elements) => elements.map((element) => element.attrib.get('n')).join('');

describe("ElementTree's paths", () => {
  test.each(
    Object.entries({
      a: '148',
      'a/': '235',
      './/b': '2356',
      './/b/..': '145',
      '..': '',
      '*[1]': '17',
      'a[last()-1]': '4',
      'a[@k]': '14',
      'a[ @k = "1" ]': '1',
      "a[@k!='1']": '4',
      "a[b='y']": '1',
      "a[.='x-y+']": '1',
      'a[b][2]': '4',
      '{*}c': '7',
      '{u}*': '7',
      '{}a': '148',
      'text()': '',
    }),
  )('%s', (path, expected) => expect(numbers(findByPath(root, path))).toBe(expected));

  test('takes prefixes', () => expect(numbers(findByPath(root, 'q:c', new Map([['q', 'u']])))).toBe('7'));

  test.each(
    Object.entries({
      '/r': 'cannot use absolute path on element',
      './/..': 'invalid descendant',
      'a[0]': 'XPath position >= 1 expected',
      'a[first()]': 'unsupported function',
      'a[last()+1]': 'XPath offset from last() must be negative',
      'a[position()=1]': 'invalid predicate',
      './q:c': "prefix 'q' not found in prefix map",
      'a/@k': "'@'",
    }),
  )('refuses %s', (path, message) => expect(() => findByPath(root, path)).toThrow(message));
});

describe('XPath 1.0', () => {
  const evaluate = (expression, element = root) => evaluateXpath(xpath, element, expression, 'XPathSyntaxError');

  test.each(
    Object.entries({
      '*[1]': '1',
      'a[@k=1]': '1',
      '(//b)[last()] | /r': '06',
      '//b[@n=6]/ancestor::*': '045',
      'a[3]/preceding-sibling::*[1]': '7',
      'a[1]/b[2]/following::b': '56',
      "a[normalize-space(text())='-']": '1',
      '{u}c': '7',
    }),
  )('%s', (path, expected) => expect(numbers(evaluate(path))).toBe(expected));

  test.each([
    ['sum(a/@n) div 2', 6.5],
    ['string(a)', 'x-y+'],
    ['name(*[3])', 'p:c'],
    ['a/@k = "z"', true],
    ['a/@k | a[1]/text()', ['1', '-', '+', 'z']],
    ['"{u}"', '{u}'],
  ])('%s', (expression, expected) => expect(evaluate(expression)).toEqual(expected));

  test('reaches outside the element that it starts from', () => {
    expect(numbers(evaluate('following-sibling::a | .. | . | /r/a[1]', root.children[1]))).toBe('0148');
  });

  test.each([
    ['a[', 'XPathSyntaxError', 'Invalid expression'],
    ['q:c', 'XPathEvalError', 'Undefined namespace prefix'],
    ['nothing()', 'XPathEvalError', 'Unregistered function'],
    ['$price', 'XPathEvalError', 'Undefined variable'],
  ])('refuses %s', (expression, typeName, message) => {
    expect(() => evaluate(expression)).toThrow(expect.objectContaining({ typeName, message }));
  });
});
