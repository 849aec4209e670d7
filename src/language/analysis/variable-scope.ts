/** Which definitions a variable's name means at a place. */
import { parseBareName } from '../../engine/variables/names';
import type { Definition } from '../../syntax/tree';
import { cachedByIdentity } from '../../text/cache';
import { baseName } from '../../text/paths';
import { codeFilesOf, effectsOf } from './code-effects';
import { readImport } from './imports';
import { type Scope, withImporters } from './scope';
import {
  DYNAMIC,
  type KnownValue,
  keyOf,
  type VariableDefinition,
  valueOfDefinition,
  variableDefinitionsOf,
} from './variable-definitions';
import { cachedForWorkspace } from './workspace';

const BUILT_IN_VARIABLES: readonly string[] = `CURDIR TEMPDIR EXECDIR / : \\n SPACE EMPTY True False None null OPTIONS
  OUTPUT_DIR OUTPUT_FILE LOG_FILE REPORT_FILE DEBUG_FILE LOG_LEVEL TEST_NAME TEST_TAGS TEST_DOCUMENTATION TEST_STATUS
  TEST_MESSAGE PREV_TEST_NAME PREV_TEST_STATUS PREV_TEST_MESSAGE SUITE_NAME SUITE_SOURCE SUITE_DOCUMENTATION
  SUITE_METADATA SUITE_STATUS SUITE_MESSAGE KEYWORD_STATUS KEYWORD_MESSAGE`.split(/\s+/);

/** A variable that no Robot Framework file defines. */
export interface OutsideVariable {
  readonly name: string;
  readonly origin: string;
  readonly path?: string;
  readonly line?: number;
}

export interface SharedVariables {
  readonly defined: ReadonlyMap<string, readonly VariableDefinition[]>;
  readonly outside: ReadonlyMap<string, OutsideVariable>;
  /** Some import or step may set variables that are not known. */
  readonly open: boolean;
}

export const sharedVariablesOf = cachedByIdentity((scope: Scope): SharedVariables => {
  const { workspace } = scope;
  const scopes = withImporters(scope);
  const near = new Set(scopes.flatMap(({ documents }) => documents));
  const defined = new Map<string, VariableDefinition[]>();
  const add = (key: string, definition: VariableDefinition): void => {
    const same = defined.get(key) ?? [];
    same.push(definition);
    defined.set(key, same);
  };
  for (const document of near) {
    for (const [key, definitions] of variableDefinitionsOf(document).shared)
      for (const one of definitions) add(key, one);
  }
  for (const { document, key, definition } of runWideDefinitionsOf(workspace)) {
    if (!near.has(document)) add(key, definition);
  }
  const given = workspace.environment.variableFiles.map((path) => {
    const contents = readImport(workspace, { type: 'VARIABLES', name: path, args: [], file: workspace.file(path) });
    return { path, name: { text: path }, contents, complete: contents !== undefined && !contents.partial };
  });
  const imports = [...given, ...scopes.flatMap((one) => one.imports)];
  const outside: OutsideVariable[] = [
    ...codeVariablesOf(workspace),
    ...BUILT_IN_VARIABLES.map((name) => ({ name, origin: 'Built-in variable' })),
    ...workspace.environment.variables.map((name) => ({ name, origin: 'Given to the run' })),
    ...imports.flatMap(({ contents, name: { text }, path }) =>
      (contents?.variables ?? []).map(({ name, line }) => ({ name, line, path, origin: text })),
    ),
  ];
  const open =
    defined.has(DYNAMIC) ||
    imports.some(({ complete }) => !complete) ||
    scopes.some(({ effects }) => effects.some(({ hidesVariables }) => hidesVariables));
  return { defined, outside: new Map(outside.map((variable) => [keyOf(variable.name), variable])), open };
});

/** Any code may take part in a run, as a listener or through another module, so all of it counts. */
const codeVariablesOf = cachedForWorkspace((workspace): OutsideVariable[] =>
  codeFilesOf(workspace).flatMap((file) =>
    effectsOf(file).variables.map((one) => ({ ...one, path: file.path, origin: baseName(file.path) })),
  ),
);

/** A step anywhere may have set a global variable, or one for the suites below its own. */
const runWideDefinitionsOf = cachedForWorkspace((workspace) =>
  workspace
    .documents()
    .flatMap((document) =>
      [...variableDefinitionsOf(document).shared].flatMap(([key, definitions]) =>
        key === DYNAMIC ? [] : definitions.filter(outlivesSuite).map((definition) => ({ document, key, definition })),
      ),
    ),
);

function outlivesSuite({ reach, row }: VariableDefinition): boolean {
  return (
    reach === 'run' && !!row?.statement.cells.some(({ text }) => /global|^scope=(suites|.*\{)|^children=/i.test(text))
  );
}

export function localsOf(
  { document }: Scope,
  unit: Definition | undefined,
): ReadonlyMap<string, readonly VariableDefinition[]> {
  return variableDefinitionsOf(document).locals.get(unit) ?? new Map();
}

export interface Meaning {
  /** The part of the written name that is the variable's own. */
  readonly name: string;
  readonly locals: readonly VariableDefinition[];
  readonly shared: readonly VariableDefinition[];
  readonly outside: OutsideVariable | undefined;
}

export function findMeaning(scope: Scope, unit: Definition | undefined, written: string): Meaning | undefined {
  const { defined, outside } = sharedVariablesOf(scope);
  const meaningOf = (name: string): Meaning | undefined => {
    const key = keyOf(name);
    const meaning = {
      name,
      locals: localsOf(scope, unit).get(key) ?? [],
      shared: defined.get(key) ?? [],
      outside: outside.get(key),
    };
    return meaning.locals.length + meaning.shared.length > 0 || meaning.outside ? meaning : undefined;
  };
  const { extended } = parseBareName(written);
  const base = extended && meaningOf(extended.base.trimEnd());
  // Assigning to `${object.attribute}` makes no new variable when the object exists.
  return written.includes('.') ? (base ?? meaningOf(written)) : (meaningOf(written) ?? base);
}

/** The value that a variable has whichever of its definitions ran last, as far as that is certain. */
export function knownValue(scope: Scope, unit: Definition | undefined, name: string): KnownValue | undefined {
  const meaning = findMeaning(scope, unit, name);
  if (meaning?.name !== name || meaning.outside) return undefined;
  const definitions = [...meaning.locals, ...meaning.shared];
  const first = definitions[0] && valueOfDefinition(definitions[0]);
  return definitions.every((definition) => valueOfDefinition(definition)?.kind === first?.kind) ? first : undefined;
}
