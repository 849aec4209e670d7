/** Validates what the writers make against Robot Framework's schemas, which are not part of this project. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { exportLibrary } from '../src/libdoc/exports';
import { ARBITRARY_LIBRARY, documentIn, fixture } from '../src/libdoc/fixtures/libraries';
import { STANDARD_LIBRARIES } from '../src/libraries/catalog';
import { ALL_CHARACTERS, arbitraryResult } from '../src/results/fixtures/arbitrary-result';
import { fixtureBytes, storeOf, textOf } from '../src/results/fixtures/results';
import { readResultBytes } from '../src/results/reading/read-result';
import { combineResults } from '../src/results/rebot/combine';

function schema(name: string): string {
  const directory = process.env.SCHEMA_DIRECTORY;
  if (!directory) throw new Error('Set SCHEMA_DIRECTORY to the folder that holds result.xsd and the other schemas.');
  return readFileSync(join(directory, name), 'utf8');
}

async function xmlProblems(schemaName: string, documents: string[]): Promise<string[]> {
  const xml = documents.map((contents, index) => ({ fileName: `${index}.xml`, contents }));
  return (await validateXML({ xml, schema: schema(schemaName) })).errors.map(({ message }) => message);
}

const real = ['output-3.2.xml', 'output-6.1.xml', 'output-7.4.xml'].map(
  (name) => readResultBytes(fixtureBytes(name)).store,
);
const random = fc.sample(arbitraryResult(ALL_CHARACTERS), { seed: 3, numRuns: 80 }).map(storeOf);
const stores = [...real, combineResults(real), ...random];
const options = { tagStatCombine: ['a*ORb:Some'], tagDoc: ['*:Doc'], tagStatLink: ['*:https://example.com/%1:Link'] };

it('output.json follows result.json', () => {
  // Outputs have no time zone, which the `date-time` format asks for.
  const validate = new Ajv2020({ strict: false, validateFormats: false }).compile(JSON.parse(schema('result.json')));
  const isValid = (json: string): boolean => validate(JSON.parse(json));
  const documents = stores.map((store) => textOf(store, 'json', options));
  expect(documents.flatMap((json) => (isValid(json) ? [] : validate.errors?.slice(0, 1)))).toEqual([]);
  expect(documents.filter((json) => isValid(json.replace('"elapsed_time"', '"elapsed"')))).toEqual([]);
});

it('output.xml follows result.xsd', async () => {
  const documents = stores.map((store) => textOf(store, 'xml', options));
  expect(await xmlProblems('result.xsd', documents)).toEqual([]);
  expect(
    await xmlProblems(
      'result.xsd',
      documents.slice(0, 1).map((xml) => xml.replace('owner=', 'library=')),
    ),
  ).toHaveLength(1);
});

const files = {
  'Teapot.py': fixture('Teapot.py'),
  'Kettle.xml': fixture('Kettle-4.0.xml'),
  'a.robot': '*** Test Cases ***\nT\n    K\n*** Keywords ***\nK\n    [Arguments]    @{}    ${a: int}=1\n    Log    1',
};
const libraries = [
  ...(await Promise.all([...STANDARD_LIBRARIES.keys(), ...Object.keys(files)].map((name) => documentIn(files, name)))),
  ...fc.sample(ARBITRARY_LIBRARY, { seed: 3, numRuns: 60 }),
];
const generated = new Date(0);

it('a JSON spec follows libdoc.json', () => {
  const validate = new Ajv2020({ strict: false, validateFormats: false }).compile(JSON.parse(schema('libdoc.json')));
  const isValid = (json: string): boolean => validate(JSON.parse(json));
  const documents = libraries.flatMap((library) =>
    (['RAW', 'HTML'] as const).map((specTexts) => exportLibrary(library, 'JSON', { generated, specTexts })),
  );
  expect(documents.flatMap((json) => (isValid(json) ? [] : validate.errors?.slice(0, 1)))).toEqual([]);
  expect(documents.filter((json) => isValid(json.replace('"docFormat"', '"format"')))).toEqual([]);
});

it('an XML spec and a libspec follow libdoc.xsd', async () => {
  const documents = libraries.flatMap((library) =>
    (['XML', 'LIBSPEC'] as const).map((format) => exportLibrary(library, format, { generated })),
  );
  expect(await xmlProblems('libdoc.xsd', documents)).toEqual([]);
  const outdated = documents.slice(0, 1).map((xml) => xml.replace('specversion="6"', 'specversion="5"'));
  expect(await xmlProblems('libdoc.xsd', outdated)).not.toEqual([]);
});
