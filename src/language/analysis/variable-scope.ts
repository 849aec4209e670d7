/** Which definitions a variable's name means at a place. */
import { parseBareName } from '../../engine/variables/names';
import type { Definition } from '../../syntax/tree';
import { cachedByIdentity } from '../../text/cache';
import { baseName } from '../../text/paths';
import { isCode } from '../file-kinds';
import { variablesSetBy } from './code-variables';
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
  for (const document of new Set([...near, ...workspace.documents()])) {
    for (const [key, definitions] of variableDefinitionsOf(document).shared) {
      // A step anywhere may have set a global variable, or one for the suites below its own.
      const visible = near.has(document)
        ? definitions
        : definitions.filter((one) => key !== DYNAMIC && outlivesSuite(one));
      if (visible.length > 0) defined.set(key, [...(defined.get(key) ?? []), ...visible]);
    }
  }
  const given = workspace.environment.variableFiles.map((path) => {
    const contents = readImport(workspace, { type: 'VARIABLES', name: path, args: [], file: workspace.file(path) });
    return { path, name: { text: path }, contents, complete: contents !== undefined && !contents.partial };
  });
  const imports = [...given, ...scopes.flatMap((one) => one.imports)];
  // A listener is imported by no file, so all of the project's code counts.
  const code = workspace.paths().flatMap((path) => (isCode(path) && workspace.file(path)) || []);
  const outside: OutsideVariable[] = [
    ...code.flatMap((file) =>
      variablesSetBy(file).named.map((one) => ({ ...one, path: file.path, origin: baseName(file.path) })),
    ),
    ...BUILT_IN_VARIABLES.map((name) => ({ name, origin: 'Built-in variable' })),
    ...workspace.environment.variables.map((name) => ({ name, origin: 'Given to the run' })),
    ...imports.flatMap(({ contents, name: { text }, path }) =>
      (contents?.variables ?? []).map(({ name, line }) => ({ name, line, path, origin: text })),
    ),
  ];
  const open =
    defined.has(DYNAMIC) ||
    imports.some(({ complete }) => !complete) ||
    code.some((file) => variablesSetBy(file).open && imports.some(({ path }) => path === file.path));
  return { defined, outside: new Map(outside.map((variable) => [keyOf(variable.name), variable])), open };
});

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
