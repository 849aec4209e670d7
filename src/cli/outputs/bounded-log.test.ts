import { expect, it } from 'vitest';
import { keyword, linesOf, log, storeOf, suite, teardown, test } from '../../results/fixtures/results';
import { boundErrors, boundSteps } from './bounded-log';

function through(bound, limits, events) {
  const [kept, warnings] = [[], []];
  events.forEach(bound(kept.push.bind(kept), warnings.push.bind(warnings), limits));
  return { kept, warnings };
}

const step = (text: string) => keyword('K', 'PASS', log(text));
const run = (first, second, last) =>
  suite('S', 'FAIL', test('A', 'PASS', ...first), test('B', 'PASS', ...second), teardown('FAIL: Oh', ...last));

it.each([
  [{ events: 6, megabytes: 1 }, '6 events'],
  [{ events: 99, megabytes: 0.000005 }, '0.000005 MB'],
])('keeps the start of the log and every verdict past %o', (limits, limit) => {
  const { kept, warnings } = through(boundSteps, limits, run([step('one'), step('two')], [step('3')], [step('4')]));
  expect(linesOf(storeOf(kept))).toEqual(linesOf(storeOf(run([step('one'), keyword('K')], [], []))));
  expect(warnings).toEqual([
    `The log passed the limit of ${limit}. Later steps are in the output file, but not in the log file.`,
  ]);
});

it('lists only the first errors, and leaves their messages', () => {
  const error = { kind: 'error', level: 'WARN', text: 'Oh', html: false, time: 0 };
  const { kept, warnings } = through(boundErrors, { events: 2, megabytes: 1 }, [
    error,
    error,
    error,
    ...log('Oh'),
    error,
  ]);
  expect(kept).toEqual([error, error, ...log('Oh')]);
  expect(warnings).toHaveLength(1);
});
