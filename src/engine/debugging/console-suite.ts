import type { Suite } from '../model';

/** What the console runs by itself: a file's imports, variables and keywords, and one step for it to wait at. */
export function consoleSuite(suite: Suite): Suite {
  const place = { source: suite.source, line: undefined };
  const step = { ...place, type: 'KEYWORD', name: 'BuiltIn.No Operation', args: [], assign: [] } as const;
  const test = { ...place, name: 'Keyword Console', doc: '', tags: [], body: [step] };
  return { ...suite, setup: undefined, teardown: undefined, suites: [], tests: [test] };
}
