import { expect, test } from 'vitest';
import { getAttribute } from './attributes';
import { PyBytes } from './bytes';
import { call } from './call';
import { equals, order } from './compare';
import { DATE_TYPE } from './dates/date';
import { DATETIME_TYPE } from './dates/datetime';
import { TIME_TYPE } from './dates/time';
import { TIMEDELTA_TYPE } from './dates/timedelta';
import { TIMEZONE_TYPE } from './dates/timezone';
import { PyError } from './errors';
import cases from './fixtures/cpython-cases.json';
import { format } from './formatting/format';
import { getItem } from './items';
import { contains } from './iterate';
import { round, toFloat } from './numbers/numbers';
import { binary } from './operators';
import { PATH_TYPE } from './path';
import { compilePattern } from './regex/pattern';
import { repr } from './repr';
import { builtinType } from './types';

const CLASSES = [DATE_TYPE, DATETIME_TYPE, TIME_TYPE, TIMEDELTA_TYPE, TIMEZONE_TYPE, PATH_TYPE];
const FUNCTIONS = {
  format,
  round,
  getitem: getItem,
  getattr: getAttribute,
  in: contains,
  compile: (source, flags) => compilePattern(source, Number(flags)),
  '==': equals,
  '<': (left, right) => order('<', left, right),
  '>=': (left, right) => order('>=', left, right),
};

function evaluate(node) {
  if (node === null || typeof node !== 'object') return node;
  if (Array.isArray(node)) return node.map(evaluate);
  if ('int' in node) return BigInt(node.int);
  if ('float' in node) return toFloat(node.float);
  if ('bytes' in node) return PyBytes.fromLatin1(node.bytes);
  const [name, values] = [node.call, evaluate(node.with)];
  if (name in FUNCTIONS) return FUNCTIONS[name](...values);
  if (name.startsWith('.')) return call(getAttribute(values[0], name.slice(1)), values.slice(1));
  if (/^\W/.test(name)) return binary(name, ...values);
  return call(CLASSES.find((type) => type.name === name) ?? builtinType(name), values);
}

function outcome(node) {
  try {
    return repr(evaluate(node));
  } catch (error) {
    if (error instanceof PyError) return `${error.typeName}: ${error.message}`;
    throw error;
  }
}

test.each([...new Set(cases.map(([area]) => area))])('%s agree with CPython 3.14', (area) => {
  const differences = cases
    .filter(([name]) => name === area)
    .map(([, node, expected]) => ({ node: JSON.stringify(node), expected, actual: outcome(node) }))
    .filter(({ expected, actual }) => expected !== actual);
  expect(differences).toEqual([]);
});
