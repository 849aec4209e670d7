/** Results and messages as JavaScript listeners see them. */
import { type Activity, isActivity, type Message, resultsIn, testsIn } from '../../../engine/listeners/activity';
import { setResultField } from '../../../engine/listeners/edits';
import { RESULT_FIELDS } from '../../../engine/listeners/model-shapes';
import type { Timestamp } from '../../../results/events';
import { formatTimestamp } from '../../../results/timestamps';
import { cachedByIdentity } from '../../../text/cache';
import { createView, fromScriptField, type Property, toScriptField } from './view';

export const resultView: (result: Activity | Message) => object = cachedByIdentity((result: Activity | Message) =>
  createView(
    isActivity(result) ? ofActivity(result) : ofMessage(result),
    () => result.parent && resultView(result.parent),
  ),
);

function ofMessage(message: Message): Record<string, Property> {
  return {
    type: { get: () => 'MESSAGE' },
    time: { get: () => toDate(message.time) },
    ...fields(message, 'MESSAGE', ['text', 'level', 'html'], () => message),
  };
}

function ofActivity(activity: Activity): Record<string, Property> {
  const { type } = activity.node;
  const list = (part: string): Property => ({ get: () => Object.freeze(resultsIn(activity, part).map(resultView)) });
  const single = (part: string): Property => ({ get: () => resultsIn(activity, part).map(resultView)[0] });
  const names = Object.keys(activity.node).filter((name) => name !== 'testCount');
  return {
    ...fields(activity, type, names, () => activity.node),
    ...fields(activity, type, ['status', 'message'], () => activity),
    fullName: { get: () => fullNameOf(activity) },
    startTime: { get: () => toDate(activity.start) },
    elapsed: { get: () => (activity.elapsed === undefined ? undefined : activity.elapsed / 1000) },
    setup: single('setup'),
    ...(type === 'SUITE'
      ? { suites: list('suites'), tests: list('tests'), statistics: { get: () => statisticsOf(activity) } }
      : { body: list('body') }),
    teardown: single('teardown'),
  };
}

function fields(
  result: Activity | Message,
  type: string,
  names: readonly string[],
  holder: () => object,
): Record<string, Property> {
  const property = (name: string): Property => ({
    get: () => toScriptField(type, name, Reflect.get(holder(), name)),
    ...(name in RESULT_FIELDS && { set: (value) => setResultField(result, name, fromScriptField(type, name, value)) }),
  });
  return Object.fromEntries(names.map((name) => [name, property(name)]));
}

function fullNameOf({ node, parent }: Activity): string {
  if (!('name' in node)) return node.type;
  const owner =
    node.type === 'SUITE' || node.type === 'TEST' ? parent && fullNameOf(parent) : 'owner' in node && node.owner;
  return owner ? `${owner}.${node.name}` : node.name;
}

function statisticsOf(suite: Activity): object {
  const tests = testsIn(suite);
  const count = (wanted: Activity['status']): number => tests.filter(({ status }) => status === wanted).length;
  return Object.freeze({ passed: count('PASS'), failed: count('FAIL'), skipped: count('SKIP') });
}

/** A timestamp is on the local wall clock, and so is a text without a zone. */
function toDate(timestamp: Timestamp): Date {
  return new Date(formatTimestamp(timestamp));
}
