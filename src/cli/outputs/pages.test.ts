import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { DEFAULT_OUTPUT_OPTIONS } from '../../engine/options/output-options';
import { keyword, log, storeOf, suite, test } from '../../results/fixtures/results';
import { DATA_ELEMENT_ID, TEMPLATE_FILE } from '../../results/html/page-data';
import { packResult } from '../../results/html/write-page';
import { reduceResult } from '../../results/rebot/reduce';
import { pageMaker } from './pages';

const directory = mkdtempSync(join(tmpdir(), 'pages-'));
writeFileSync(
  join(directory, TEMPLATE_FILE),
  `<title></title><script type="application/json" id="${DATA_ELEMENT_ID}"></script>`,
);
afterAll(() => rmSync(directory, { recursive: true }));

const result = storeOf(suite('S', 'PASS', test('T', 'PASS', keyword('K', 'PASS', log('secret')))));
const page = (view, options) => pageMaker(result, { ...DEFAULT_OUTPUT_OPTIONS, ...options }, directory)(view);
const batchesOf = (store) => JSON.stringify(packResult(store).batches);

it('gives each page its own title', () => {
  expect(page('log', { logTitle: 'Mine' })).toContain('<title>Mine</title>');
  expect(page('report', { logTitle: 'Mine' })).toContain('<title>S Report</title>');
});

it('removes keywords from the log', () => {
  expect(page('log', { removeKeywords: ['all'] })).toContain(
    batchesOf(reduceResult(result, { removeKeywords: ['all'] })),
  );
});

it('keeps steps out of a report that has no log', () => {
  expect(page('report', { log: undefined })).toContain(batchesOf(storeOf(suite('S', 'PASS', test('T')))));
});

it('says how to get a missing template', () => {
  expect(() => pageMaker(result, DEFAULT_OUTPUT_OPTIONS, join(directory, 'nowhere'))('log')).toThrow(
    "Run 'npm run build'",
  );
});
