import { readFileSync } from 'node:fs';
import { parse } from '@babel/parser';
import { expect, test } from 'vitest';
import * as api from '.';

// Names may be added to these lists, together with their documentation. None may ever be removed.
const VALUES = 'DataError fail keyword log parse readResult run runKeyword skip visit writeResult';
const TYPES = `
  Control ExecutionError Item KeywordCall Message MessageLevel ParsedFile ParseOptions Problem Result ResultNode RunEvent
  RunOptions Section Statement Status Suite Test Token Visitor WriteOptions`;
const LIBRARY_TYPES = `
  ArgumentsOf BlockData BranchData CallData Draft FailOptions ForData GroupData ImportData ImportedLibrary InvalidKeyword
  IterationData Keyword KeywordDeclaration KeywordResult LibraryKeyword Listener LoggedMessage LogLevel ResourceData
  StatementData StepData StepResult SuiteData SuiteResult TestData TestResult UserKeywordData VarData VariableData
  WhileData`;

const namesIn = (text) => text.trim().split(/\s+/).sort();
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('the package exports exactly the promised names', () => {
  const { body } = parse(read('index.ts'), { sourceType: 'module', plugins: ['typescript'] }).program;
  // `export *` has no specifiers, and so fails here: it would export whatever is added to another file.
  const exported = body.flatMap(({ specifiers }) => specifiers.map(({ exported }) => exported.name));
  expect(exported.sort()).toEqual(namesIn(`${VALUES} ${TYPES} ${LIBRARY_TYPES}`));
  expect(Object.keys(api).sort()).toEqual(namesIn(VALUES));
});

test("they include all the types of a library's `robopad` module", () => {
  const declarations = ['robopad', 'listeners/types'].map((name) => read(`../extensions/javascript/${name}.d.ts`));
  const declared = Array.from(
    declarations.join('\n').matchAll(/^export (?:interface|type) (\w+)/gm),
    ([, name]) => name,
  );
  expect(declared.sort()).toEqual(namesIn(LIBRARY_TYPES));
});

test('docs/api.md names each of its own', () => {
  const page = read('../../docs/api.md');
  expect(namesIn(`${VALUES} ${TYPES}`).filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});
