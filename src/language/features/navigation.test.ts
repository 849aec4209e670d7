import { expect, it } from 'vitest';
import { applyEdits, inTest, open, PATH, section } from '../fixtures/editing';

const RESOURCE = '/project/shop.resource';
const IMPORT = section('Settings', 'Resource    shop.resource');
const SHOP =
  section('Variables', '${PRICE}    3') +
  section(
    'Keywords',
    'Pay',
    '    [Documentation]    Pays *now* <b>.',
    '    [Arguments]    ${sum}    ${tip}=${PRICE}',
    '    Log    ${sum} ${{$sum}}',
    'Buy ${n} of ${it}',
    '    Pay    ${n}',
  );
const openShop = (...steps) => open(IMPORT + inTest(...steps), { 'shop.resource': SHOP });
const places = (locations) =>
  locations.map(({ path, range: { start } }) => `${path.slice(9)}:${start.line}:${start.column}`);

async function renamed(name, ...steps) {
  const { service, text, at } = await openShop(...steps);
  const result = service.rename(PATH, at, name);
  const edited = (path, before) =>
    applyEdits(
      before,
      result.edits.filter((edit) => edit.path === path),
    );
  return result.refused ?? [edited(PATH, text).slice(IMPORT.length), edited(RESOURCE, SHOP)];
}

it('goes to keywords, variables and files', async () => {
  const { service, at } = await openShop('Given P¦ay    ${price}');
  expect(places(service.definitions(PATH, at))).toEqual(['shop.resource:4:1']);
  expect(places(service.definitions(PATH, { line: 5, column: 18 }))).toEqual(['shop.resource:2:3']);
  expect(places(service.definitions(PATH, { line: 2, column: 15 }))).toEqual(['shop.resource:1:1']);
  expect(places(service.references(PATH, at))).toEqual(['shop.resource:4:1', 'shop.resource:9:5', 'suite.robot:5:11']);
});

it('renames a keyword behind prefixes and inside other keywords', async () => {
  expect(await renamed('Settle', 'Given shop.p¦ay    1', 'Run Keyword    PAY    2', 'Log    Pay')).toEqual([
    inTest('Given shop.Settle    1', 'Run Keyword    Settle    2', 'Log    Pay'),
    SHOP.replace(/Pay\b/g, 'Settle'),
  ]);
});

it('keeps the values of embedded arguments', async () => {
  expect(await renamed('Get ${it} times ${n}', 'B¦uy 2 of tea')).toEqual([
    inTest('Get tea times 2'),
    SHOP.replace('Buy ${n} of ${it}', 'Get ${it} times ${n}'),
  ]);
});

it('renames a variable in every form and file', async () => {
  expect(
    await renamed(
      'UNIT COST',
      'Log    ${pr¦ice.strip()} @{PRICE}[0]',
      'IF    $price    Set Suite Variable    \\${PRICE}    1',
    ),
  ).toEqual([
    inTest(
      'Log    ${UNIT COST.strip()} @{UNIT COST}[0]',
      'IF    $UNIT_COST    Set Suite Variable    \\${UNIT COST}    1',
    ),
    SHOP.replaceAll('PRICE', 'UNIT COST'),
  ]);
});

it('renames an argument where it is given by name, and not a local of the same name', async () => {
  expect(await renamed('total', 'VAR    ${sum}    1', 'Pay    s¦um=${sum}')).toEqual([
    inTest('VAR    ${sum}    1', 'Pay    total=${sum}'),
    SHOP.replaceAll('sum', 'total'),
  ]);
});

it.each([
  ['Say', 'L¦og    a', 'This keyword is defined by the library BuiltIn.'],
  ['Log', 'P¦ay    1', "There is already a keyword named 'Log'."],
  ['Two  Cells', 'P¦ay    1', "'Two  Cells' cannot be the name of a keyword."],
  ['Buy', 'B¦uy 1 of a', 'The new name must have the same embedded arguments.'],
  ['sum', 'Log    ${PR¦ICE}', "There is already a variable named 'sum'."],
  ['x', 'Log    ${SP¦ACE}', 'This variable is not defined in a suite or resource file.'],
])('refuses %s for %s', async (name, step, refusal) => {
  expect(await renamed(name, step)).toBe(refusal);
});

it('shows documentation, signatures and argument names', async () => {
  const { service, at } = await openShop('Pay    1    ${PRICE}¦');
  expect(service.hover(PATH, { line: 5, column: 6 })).toMatchObject({
    signature: 'Pay    sum    tip=${PRICE}',
    origin: 'shop.resource',
    html: '<p>Pays <b>now</b> &lt;b&gt;.</p>',
  });
  expect(service.hover(PATH, { line: 5, column: 20 })).toMatchObject({
    signature: '${PRICE}    3',
    origin: 'Set on line 2 of shop.resource',
  });
  expect(service.signature(PATH, at)).toMatchObject({ active: 1, summary: 'Pays now <b>.' });
  expect(service.inlayHints(PATH).map(({ label, position }) => `${position.column} ${label}`)).toEqual([
    '12 sum:',
    '17 tip:',
  ]);
});
