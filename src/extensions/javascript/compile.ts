/** Turns a module into a function. Every line stays where it is, so stack traces need no source map. */
import type { Statement } from '@babel/types';
import type { LazyPackages } from '../../engine/host';
import { lineOf, type ScriptModule } from '../outline/script/module';
import { isTypeScriptPath } from '../outline/script/script-paths';
import { addressOf, SourceError } from './errors';

export type Compilers = Pick<LazyPackages, 'babel' | 'sucrase'>;

/** `names` are the parameters of the outer function, so that the module may declare the same names. */
export function compile(
  { babel, sucrase }: Compilers,
  module: ScriptModule,
  names: readonly string[],
): (...values: unknown[]) => () => void {
  const { path, program } = module;
  const namespace = program.body.find(isNamespace);
  if (namespace)
    throw new SourceError('Namespaces are not supported. Use a module.', { source: path, line: lineOf(namespace) });
  const { code } = locating(path, () =>
    sucrase.transform(withSingleExports(module).replace(/^#!/, '//'), {
      transforms: isTypeScriptPath(path) ? ['typescript', 'imports'] : ['imports'],
      disableESTransforms: true,
    }),
  );
  const wrapped = `(function (${names}) { return function () { ${code}\n} })`;
  try {
    // biome-ignore lint/security/noGlobalEval: running users' code is the job, and this form sees only globals.
    return globalThis.eval(`${wrapped}\n//# sourceURL=${addressOf(path)}`);
  } catch (error) {
    // The JavaScript engine does not tell the line of what only an ES module may hold, but the parser does.
    const problem = program.extra?.topLevelAwait ? "'await' can be used only inside an async function." : undefined;
    locating(path, () => babel.parse(wrapped), problem);
    throw error;
  }
}

/** Sucrase would drop one without a word. */
function isNamespace(statement: Statement): boolean {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  return node?.type === 'TSModuleDeclaration' && !node.declare;
}

/** Sucrase loses all but the first name of `export const a = 1, b = 2`, so each gets a statement of its own. */
function withSingleExports({ text, program }: ScriptModule): string {
  const pieces: string[] = [];
  let copiedTo = 0;
  for (const statement of program.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    if (declaration?.type !== 'VariableDeclaration' || declaration.declare) continue;
    for (const [index, { end }] of declaration.declarations.slice(0, -1).entries()) {
      const next = declaration.declarations[index + 1]?.start ?? 0;
      const lineBreaks = text.slice(end ?? 0, next).replace(/[^\n]/g, '');
      pieces.push(text.slice(copiedTo, end ?? 0), `;${lineBreaks}export ${declaration.kind} `);
      copiedTo = next;
    }
  }
  return pieces.join('') + text.slice(copiedTo);
}

/** Both parsers end a syntax error's message with `(line:column)`. */
export function locating<Result>(source: string, parse: () => Result, problem?: string): Result {
  try {
    return parse();
  } catch (error) {
    const [, message, line] = (error instanceof SyntaxError && /^(.*?):? \((\d+):\d+\)$/s.exec(error.message)) || [];
    throw message === undefined ? error : new SourceError(problem ?? message, { source, line: Number(line) });
  }
}
