import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFaults, samplesOf } from '../testing/fuzzing';
import { runTest } from '../testing/run-suite';
import { STANDARD_LIBRARIES } from './catalog';

const ODD_VALUES = [
  ...'${EMPTY} ${None} ${True} ${-1} ${1.5} ${1e999} ${{float("nan")}} ${{10**30}} ${{-10**30}} ${{10**400}}'.split(
    ' ',
  ),
  ...'${{[]}} ${{[None,1,"a"]}} ${{{}}} ${{{1:[]}}} ${{(1,)}} ${{{1}}} ${{b"\\xff"}} ${{len}} ${circular}'.split(' '),
  ...'x 0 2 -1 1e30 nan inf 99999999999 ( [ * % {0 / .. \\x00 \\ud800 😀 constructor __proto__ <a/> 9999-12-31'.split(
    ' ',
  ),
];
const VARIABLES = '${circular} =    Evaluate    (lambda items: items.append(items) or items)([])';
const MAX_EVENTS = 500;

/** These two need a server and keys, and have fuzz tests of their own. */
const NAMES = [...STANDARD_LIBRARIES.keys()].filter((name) => name !== 'Remote' && name !== 'CryptoLibrary');

/** The keyword's example, with one or two of the call's arguments replaced or added. */
function oddCallsOf({ name, example, args }) {
  const lines = example.startsWith('***') ? [name] : example.split('\n');
  const at = lines.findIndex((line) => line.split(/ {2,}/).includes(name));
  const cells = at < 0 ? [name] : lines[at].trim().split(/ {2,}/);
  const given = cells.slice(cells.indexOf(name) + 1);
  const places = [...given.keys(), given.length, ...args.parameters.slice(given.length).map(({ name }) => name)];
  const change = fc.tuple(fc.constantFrom(...places), fc.constantFrom(...ODD_VALUES));
  return fc.array(change, { minLength: 1, maxLength: 2 }).map((changes) => {
    const values = [...given];
    for (const [place, value] of changes) {
      if (typeof place === 'number') values[place] = value;
      else values.push(`${place}=${value}`);
    }
    return [...lines.slice(0, Math.max(at, 0)), [name, ...values].join('    ')].join('\n');
  });
}

test.each(NAMES)('no keyword of %s meets odd values with an internal error', async (name) => {
  const library = await STANDARD_LIBRARIES.get(name)();
  const calls = library.describe().flatMap((keyword) => samplesOf(oddCallsOf(keyword), 3));
  const shownBy = async (call: string) => {
    let count = 0;
    const onEvent = (_, stop) => ++count === MAX_EVENTS && stop();
    const { message, log } = await runTest(`${VARIABLES}\n${call}`, { imports: [name], onEvent });
    return [message, ...log];
  };
  expect(await findFaults(calls, shownBy)).toEqual([]);
});
