import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryHost } from '../../testing/memory-host';
import { PyDict } from '../../values/containers/dict';
import { VariableScopes } from '../variables/scopes';
import { planArguments, resolvePlainArguments } from './plain-arguments';
import { resolveArguments } from './resolve';
import { parseSignature } from './signature';

const SIGNATURES = [
  ['a', 'b = 1'],
  ['a: int', 'b: str | None = None', '*rest: float'],
  ['a', '/', 'b: bool = False'],
  ['a = None', '**named'],
  ['a: Unknown = 2', '*', 'b'],
  ['*rest', 'b = x'],
].map(parseSignature);
const CELLS = '1 x None a=1 b=2 c=3 a\\=1 \\a=1 ${n} ${name}=1 @{list} &{dict} x${n} ${none} ${missing}'.split(' ');

function outcomeOf(resolve) {
  try {
    return resolve();
  } catch (error) {
    return error.message;
  }
}

test('a planned call gets the arguments, or the error, that it would get without a plan', () => {
  const variables = new VariableScopes({ host: memoryHost(), report() {}, log() {} }).current;
  const values = { n: 2n, name: 'b', none: null, list: ['1', '2'], dict: new PyDict([['b', '1']]) };
  for (const [name, value] of Object.entries(values)) variables.setBare(name, value);
  const calls = fc.tuple(fc.constantFrom(...SIGNATURES), fc.array(fc.constantFrom(...CELLS), { maxLength: 3 }));
  const planned = fc.sample(calls, { seed: 1, numRuns: 3000 }).filter(([spec, cells]) => planArguments(spec, cells));
  expect(planned.length).toBeGreaterThan(300);
  for (const [spec, cells] of planned) {
    expect(outcomeOf(() => resolvePlainArguments(planArguments(spec, cells), variables))).toEqual(
      outcomeOf(() => resolveArguments(spec, cells, variables, { owner: 'Keyword' })),
    );
  }
});
