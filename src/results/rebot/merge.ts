import { testOrTask } from '../../text/wording';
import type { Status } from '../events';
import { withMetadata } from '../metadata';
import type { ResultStore } from '../store/result-store';
import type { Verdict } from '../suite-teardown';
import { RebotError } from './errors';
import { asHtml, htmlMessage } from './notes';
import { type SuiteResult, type TestResult, toStore, toSuiteTree } from './suite-tree';

/** Later results replace and add to the tests of the first. Throws a `RebotError`. */
export function mergeResults(stores: readonly ResultStore[]): ResultStore {
  return toStore(mergeSuites(stores.map((store) => toSuiteTree(store))), stores);
}

export function mergeSuites(roots: readonly SuiteResult[]): SuiteResult {
  return roots.reduce((original, later) => {
    if (original.name === later.name) return mergeSuite(original, later, original.rpa);
    throw new RebotError(
      'Cannot merge outputs containing different root suites. ' +
        `Original suite is '${original.name}' and merged is '${later.name}'.`,
    );
  });
}

function mergeSuite(old: SuiteResult, later: SuiteResult, rpa: boolean): SuiteResult {
  const noun = testOrTask('{Test}', rpa);
  return {
    ...old,
    time: undefined,
    elapsed: undefined,
    doc: later.doc,
    metadata: withMetadata(old.metadata, later.metadata),
    setup: later.setup,
    teardown: later.teardown,
    suites: mergeByName(old.suites, later.suites, 'Suite', (first, second) => mergeSuite(first, second, rpa)),
    tests: mergeByName(old.tests, later.tests, noun, (first, second) => mergeTest(first, second, noun)),
  };
}

function mergeByName<Item extends SuiteResult | TestResult>(
  old: readonly Item[],
  later: readonly Item[],
  noun: string,
  merge: (old: Item, later: Item) => Item,
): Item[] {
  const items = [...old];
  // Reversed, so that the first of a repeated name is the one found.
  const positions = new Map(old.map(({ name }, position) => [name, position] as const).reverse());
  for (const item of later) {
    const position = positions.get(item.name) ?? items.length;
    const match = items[position];
    items[position] = match ? merge(match, item) : { ...item, message: addedMessage(noun, item.message) };
    positions.set(item.name, position);
  }
  return items;
}

function addedMessage(noun: string, message: string): string {
  return htmlMessage(`${noun} added from merged output.${message && `<hr>${asHtml(message)}`}`);
}

function mergeTest(old: TestResult, later: TestResult, noun: string): TestResult {
  const merged = `${noun} has been re-executed and results merged.`;
  if (later.status === 'SKIP') {
    const ignored = `Latter result had ${statusHtml('SKIP')} status and was ignored. Message:\n${asHtml(later.message)}`;
    const original = old.message && `<hr>Original message:\n${asHtml(old.message)}`;
    return { ...old, message: htmlMessage(`${merged} ${ignored}${original}`) };
  }
  const header = htmlMessage(`<span class="merge">${merged}</span><hr>`);
  const history = old.message.startsWith(header) ? aged(old.message.slice(header.length)) : verdictHtml('Old', old);
  return { ...later, message: `${header}${verdictHtml('New', later)}<hr>${history}` };
}

type Age = 'New' | 'Old';

function label(age: Age, what: 'status' | 'message'): string {
  return `<span class="${age.toLowerCase()}-${what}">${age} ${what}:</span>`;
}

function statusHtml(status: Status): string {
  return `<span class="${status.toLowerCase()}">${status}</span>`;
}

function verdictHtml(age: Age, { status, message }: Verdict): string {
  const messageLine = message && `${label(age, 'message')} ${asHtml(message)}<br>`;
  return `${label(age, 'status')} ${statusHtml(status)}<br>${messageLine}`;
}

/** What an earlier merge called new is old now. */
function aged(history: string): string {
  return history
    .replaceAll(label('New', 'status'), label('Old', 'status'))
    .replaceAll(label('New', 'message'), label('Old', 'message'));
}
