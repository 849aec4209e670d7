import { expect, test } from 'vitest';
import { fixture } from '../../libdoc/fixtures/libraries';
import { inTest, open, PATH, section } from '../fixtures/editing';

const FILES = { 'Teapot.py': fixture('Teapot.py'), 'specs/Kettle.libspec': fixture('Kettle-4.0.xml') };

async function using(library, step, files = FILES) {
  const opened = await open(section('Settings', `Library    ${library}`) + inTest(step), files);
  await opened.service.prepare();
  return opened;
}

test('a hover has the sections after the summary, and leads to the Docs pane', async () => {
  const { service, at } = await using('Teapot.py', 'Br¦ew    GREEN');
  const { html, topic } = service.hover(PATH, at);
  expect(topic).toEqual({ page: '/project/Teapot.py', anchor: 'Brew' });
  expect(html.slice(0, html.indexOf('\n'))).toBe(
    '<p>Brews a pot. See <a href="#Leaves" class="name">leaves</a>.</p>' +
      '<p><b>Arguments</b></p><ul><li><code>leaf</code>: Which <b>leaves</b> to use.</li>' +
      '<li><code>heat</code>: How hot the water is, in degrees.</li></ul>' +
      '<p><b>Returns</b></p><ul><li>The cups.</li></ul>' +
      '<p><b>Raises</b></p><ul><li><code>ValueError</code>: The pot is empty.</li></ul>',
  );
});

test("signature help has a note on each of a user keyword's arguments", async () => {
  const keywords = [
    'Pay',
    '    [Arguments]    ${sum}    ${tip}',
    '    [Documentation]    Pays.',
    '    ...    Args:',
    '    ...        tip: A *little* more.',
    '    Log    1',
  ];
  const { service, at } = await open(inTest('Pay    1    ¦') + section('Keywords', ...keywords));
  expect(service.signature(PATH, at)).toMatchObject({ summary: 'Pays.', notes: ['', 'A little more.'] });
});

test("a library's page is read from its source, with its own types", async () => {
  const { view } = (await using('Teapot.py', 'Brew')).service.docsPage('/project/Teapot.py');
  expect(view.inits[0].summary).toBe('Fills the pot.');
  expect(view.keywords[0].returns.type.map(({ text }) => text).join('')).toBe('list[str]');
  expect(view.types.filter(({ kind }) => kind !== 'Standard')).toMatchObject([
    { name: 'Heat', accepts: ['string', 'integer'], usages: ['Brew'] },
    { name: 'Leaf', members: [{ name: 'GREEN', value: 'g' }, { name: 'EARL_GREY' }] },
    {
      name: 'Order',
      items: [
        { key: 'cups', type: 'int', required: true },
        { key: 'note', type: 'str', required: false },
      ],
    },
  ]);
});

test('a spec file gives completion, hover and diagnostics', async () => {
  const { service, at } = await using('Kettle', 'Boil    ¦\n    Boil    warm\n    Fry\n    Wait 2 seconds');
  expect(service.completions(PATH, at).map(({ label }) => label)).toEqual(
    expect.arrayContaining(['FULL_POWER', 'litres=']),
  );
  expect(service.completions(PATH, { line: 2, column: 12 }).map(({ label }) => label)).toContain('Kettle');
  expect(service.hover(PATH, { line: 5, column: 6 }).html).toContain('<code>level</code>: How hard.');
  expect(service.diagnostics(PATH).map(({ code, range }) => `${range.start.line} ${code}`)).toEqual([
    '5 arguments',
    '6 conversion',
    '7 unknown-keyword',
  ]);
});

test('a damaged spec file is reported, and a misnamed one explained', async () => {
  const { service } = await using('Kettle', 'Boil', {
    'Kettle.libspec': '<robot/>',
    'mine.xml': FILES['specs/Kettle.libspec'],
  });
  const problem = "Invalid spec file '/project/Kettle.libspec'.";
  expect(service.diagnostics(PATH).map(({ message }) => message)).toEqual([problem]);
  expect(service.docsIndex().problems).toEqual([problem]);
  expect(service.docsPage('/project/mine.xml').note).toBe('Rename the file to Kettle.xml, so that imports find it.');
});

test("the index lists the project's pages first, and follows edits", async () => {
  const { service } = await using('tools.Spoon', 'Stir', {
    ...FILES,
    'tools.py': 'class Spoon:\n    def stir(self): pass',
  });
  const own = () =>
    service.docsIndex().pages.flatMap(({ id, kind }) => (kind === 'standard' ? [] : `${kind} ${id.slice(9)}`));
  expect(own()).toEqual(['spec specs/Kettle.libspec', 'library Teapot.py', 'library tools.py#tools.Spoon']);
  service.setFile(PATH, `${inTest('Go')}*** Tasks ***\nT\n*** Keywords ***\nGo`);
  service.removeFile('/project/Teapot.py');
  expect(own()).toEqual(['spec specs/Kettle.libspec', 'suite suite.robot']);
  expect(service.docsPage('/project/Teapot.py')).toBeNull();
});

test('a search puts names before texts, and finds tags', async () => {
  const { service } = await using('Teapot.py', 'Brew');
  const names = (query) => service.searchDocs(query).hits.map(({ libraryName, anchor }) => `${libraryName}.${anchor}`);
  expect(names('get_length')[0]).toBe('BuiltIn.Get Length');
  expect([names('degrees water'), names('tag: Serving'), names('kettle.boil')]).toEqual([
    ['Teapot.Brew'],
    ['Teapot.Pour ${count} cups'],
    ['Kettle.Boil'],
  ]);
  expect(service.searchDocs('e').hits).toHaveLength(100);
});
