/** Validates what the writers make against Robot Framework's schemas, which are not part of this project. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { ALL_CHARACTERS, arbitraryResult } from '../src/results/fixtures/arbitrary-result';
import { fixtureBytes, storeOf, textOf } from '../src/results/fixtures/results';
import { readResultBytes } from '../src/results/reading/read-result';
import { combineResults } from '../src/results/rebot/combine';

function schema(name: string): string {
  const directory = process.env.SCHEMA_DIRECTORY;
  if (!directory) throw new Error('Set SCHEMA_DIRECTORY to the folder that holds result.xsd and result.json.');
  return readFileSync(join(directory, name), 'utf8');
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
  const problems = async (documents: string[]): Promise<string[]> => {
    const xml = documents.map((contents, index) => ({ fileName: `${index}.xml`, contents }));
    return (await validateXML({ xml, schema: schema('result.xsd') })).errors.map(({ message }) => message);
  };
  const documents = stores.map((store) => textOf(store, 'xml', options));
  expect(await problems(documents)).toEqual([]);
  expect(await problems(documents.slice(0, 1).map((xml) => xml.replace('owner=', 'library=')))).toHaveLength(1);
});
