import { expect, it } from 'vitest';
import { unpackStore } from '../transfer/packed-store';
import { outputJobs } from './output-jobs';

const output = (suite, message = '') =>
  `<robot generator="Robot 7.4.2"><suite name="${suite}"><test name="T"><status status="PASS">${message}</status></test>` +
  '<status status="PASS"/></suite></robot>';
const file = (name, text) => new File([text], name);
const ignore = () => {};

it('reads files of several chunks, and reports progress over them all', async () => {
  const long = 'é'.repeat(3_000_000);
  const progress = [];
  const files = [file('a.xml', output('A', long)), file('b.xml', output('B', long))];
  const store = unpackStore((await outputJobs.open(files, 'combine', (fraction) => progress.push(fraction))).packed);
  expect([store.node(0).name, store.tests.map((test) => store.text(test) === long)]).toEqual(['A & B', [true, true]]);
  expect(progress).toEqual(progress.toSorted((first, second) => first - second));
  expect([progress.includes(0.5), progress.at(-1)]).toEqual([true, 1]);
});

it('names the file in notices and errors', async () => {
  const { notices } = await outputJobs.open([file('cut.xml', output('A').slice(0, -20))], 'combine', ignore);
  expect(notices).toEqual([expect.stringMatching(/^cut.xml: The file ends too early/)]);
  await expect(outputJobs.open([file('a.xml', output('A')), file('b.xml', '')], 'merge', ignore)).rejects.toThrow(
    'b.xml could not be opened. The file is empty.',
  );
});

it('says why outputs cannot be merged', async () => {
  await expect(outputJobs.open([file('a', output('A')), file('b', output('B'))], 'merge', ignore)).rejects.toThrow(
    'The outputs could not be merged. Cannot merge outputs containing different root suites.',
  );
});
