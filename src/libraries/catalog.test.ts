import { describe, expect, test } from 'vitest';
import { runSuite, runTest } from '../testing/run-suite';
import { STANDARD_LIBRARIES } from './catalog';

const loaded = await Promise.all([...STANDARD_LIBRARIES.values()].map((load) => load()));
const libraries = loaded.filter((library) => library.describe().length > 0);

const ANSWERS = { pause: true, verdict: true, text: 'Aino', choice: 'tea', choices: ['milk'] };
const host = {
  ask: async ({ kind }) => ANSWERS[kind],
  runCommand: async () => ({ exitCode: 0, output: 'tea\n' }),
};

describe.each(libraries.map((library) => [library.name, library]))('%s', (name, library) => {
  test.each(library.describe().map((keyword) => [keyword.name, keyword]))(
    'the example of %s passes',
    async (_, keyword) => {
      expect(keyword.example).toContain(keyword.name);
      const { status, message } = keyword.example.startsWith('***')
        ? (await runSuite(`*** Settings ***\nLibrary    ${name}\n${keyword.example}`, { host })).tests[0]
        : await runTest(keyword.example, { imports: [name], host });
      expect(status, message).toBe('PASS');
    },
  );
});
