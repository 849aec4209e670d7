import type { ResultNode } from '../events';
import { FOR_FLAVORS } from '../events';

type Check = (value: unknown) => boolean;
type Shape = Readonly<Record<string, Check>>;

const text: Check = (value) => typeof value === 'string';
const flag: Check = (value) => typeof value === 'boolean';
const listOf =
  (item: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(item);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const texts = listOf(text);
const pairs = listOf((value) => Array.isArray(value) && value.length === 2 && texts(value));
const maybeText = optional(text);
const maybeCount = optional(Number.isSafeInteger);
const flavor: Check = (value) => FOR_FLAVORS.some((known) => known === value);

const LOCATION: Shape = { source: maybeText, line: maybeCount };
const TEST: Shape = { name: text, doc: text, tags: texts, timeout: maybeText };
const KEYWORD: Shape = { ...TEST, owner: maybeText, sourceName: maybeText, args: texts, assign: texts };
const IF_BRANCH: Shape = { condition: maybeText };
const TRY_BRANCH: Shape = { patterns: texts, patternType: maybeText, assign: maybeText };

const SHAPES: Readonly<Record<ResultNode['type'], Shape>> = {
  SUITE: { name: text, doc: text, metadata: pairs, rpa: flag, testCount: maybeCount, settled: optional(flag) },
  TEST,
  KEYWORD,
  SETUP: KEYWORD,
  TEARDOWN: KEYWORD,
  FOR: { assign: texts, flavor, values: texts, start: maybeText, mode: maybeText, fill: maybeText },
  WHILE: { condition: maybeText, limit: maybeText, onLimit: maybeText, onLimitMessage: maybeText },
  ITERATION: { assign: pairs },
  IF: IF_BRANCH,
  'ELSE IF': IF_BRANCH,
  ELSE: IF_BRANCH,
  TRY: TRY_BRANCH,
  EXCEPT: TRY_BRANCH,
  FINALLY: TRY_BRANCH,
  GROUP: { name: text },
  VAR: { name: text, values: texts, scope: maybeText, separator: maybeText },
  RETURN: { values: texts },
  ERROR: { values: texts },
  'IF/ELSE ROOT': {},
  'TRY/EXCEPT ROOT': {},
  BREAK: {},
  CONTINUE: {},
};

const FIELDS = new Map<unknown, [string, Check][]>(
  Object.entries(SHAPES).map(([type, shape]) => [type, Object.entries({ ...shape, ...LOCATION })]),
);

/** A copy of `data` with only the fields of its type of node, or `undefined` if it is no node. */
export function toResultNode(data: unknown): ResultNode | undefined {
  if (typeof data !== 'object' || data === null || !('type' in data)) return undefined;
  const fields = FIELDS.get(data.type);
  if (fields === undefined) return undefined;
  const node: Record<string, unknown> = { type: data.type };
  for (const [name, check] of fields) {
    const value: unknown = Reflect.get(data, name);
    if (!check(value)) return undefined;
    if (value !== undefined) node[name] = value;
  }
  // Every field has just been checked against the shape of its type.
  return node as unknown as ResultNode;
}
