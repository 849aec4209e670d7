/** The keywords that change or inspect what the running suite can call. */
import { DataError } from '../../engine/errors';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { ImportedLibrary } from '../../engine/keywords/namespace';
import { describeMissingKeyword } from '../../engine/keywords/not-found';
import { KeywordFailure } from '../../engine/running/failure';
import { importLibrary, importResource, importVariables } from '../../engine/running/imports';
import { callerIn } from '../../engine/running/run';
import { normalizeText } from '../../text/normalize';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import { OWN_MESSAGE_DOC } from '../assertion-message';

const PATHS =
  'A relative path is looked for in the working directory and the module search path, so start it with ``${CURDIR}``.';

export const importingKeywords = [
  keyword({
    name: 'Import Library',
    args: ['name: str', '*args: object'],
    doc: `Imports a library while the suite runs, as the \`\`Library\`\` setting does.

The arguments go to the library. End them with \`\`AS\`\` and a name to import it under that name. ${PATHS}`,
    example: 'Import Library    String    AS    Text\n${loud} =    Text.Convert To Upper Case    tea',
    resolves: 0,
    dryRun: 'run',
    run({ name, args }, { run }) {
      const aliased = args.length > 1 && (args.at(-2) === 'AS' || args.at(-2) === 'WITH NAME');
      const alias = aliased ? str(args.at(-1) ?? '') : undefined;
      return importLibrary(run, { name, args: aliased ? args.slice(0, -2) : args, alias });
    },
  }),
  keyword({
    name: 'Import Resource',
    args: ['path: str'],
    doc: `Imports a resource file while the suite runs, as the \`\`Resource\`\` setting does.

Its variables replace existing ones of the same name. ${PATHS}`,
    example: 'Run Keyword And Expect Error    *does not exist*    Import Resource    ${CURDIR}/missing.resource',
    resolves: 0,
    dryRun: 'run',
    run: ({ path }, { run }) => importResource(run, { name: path, args: [], overwrite: true }),
  }),
  keyword({
    name: 'Import Variables',
    args: ['path: str', '*args: object'],
    doc: `Imports a variable file while the suite runs, as the \`\`Variables\`\` setting does.

Its variables replace existing ones of the same name. ${PATHS}`,
    example: 'Run Keyword And Expect Error    *does not exist*    Import Variables    ${CURDIR}/missing.yaml',
    resolves: 0,
    run: ({ path, args }, { run }) => importVariables(run, { name: path, args, overwrite: true }),
  }),
  keyword({
    name: 'Set Library Search Order',
    args: ['*search_order: str'],
    doc: `Chooses which library or resource file wins when several have a keyword of the same name.

Earlier names win. The order lasts to the end of the suite, and the previous order is returned. A resource file's keyword always beats a library's.`,
    example:
      '${previous} =    Set Library Search Order    String    Collections\nSet Library Search Order    @{previous}',
    dryRun: 'run',
    run({ search_order: searchOrder }, { run }) {
      const { namespace } = run.suite;
      const previous = namespace.scope.searchOrder;
      namespace.change({ searchOrder });
      return new PyTuple([...previous]);
    },
  }),
  keyword({
    name: 'Keyword Should Exist',
    args: ['name: KeywordName', 'msg: str | None = None'],
    doc: `Fails unless \`\`name\`\` means exactly one keyword that can be called.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Keyword Should Exist    BuiltIn.Log',
    run({ name, msg }, context) {
      const problem = whyNotCallable(str(name), context);
      if (problem !== undefined) throw new KeywordFailure(msg || problem);
    },
  }),
  keyword({
    name: 'Get Library Instance',
    args: ['name: str | None = None', 'all: bool = False'],
    doc: `Returns the object that implements an imported library.

Give the name under which it was imported, or \`\`all=True\`\` for a dictionary of them all.`,
    example: '&{libraries} =    Get Library Instance    all=True\nShould Contain    ${libraries}    BuiltIn',
    run({ name, all }, context) {
      if (!all) return findLibrary(name, context).library.instance();
      const { libraries } = context.run.suite.namespace.scope;
      return new PyDict(libraries.map((imported) => [imported.name, imported.library.instance()]));
    },
  }),
  keyword({
    name: 'Reload Library',
    args: ['name_or_instance: object'],
    doc: 'Asks a library for its keywords again.\n\nIt is for libraries whose keywords change while the suite runs.',
    example: 'Reload Library    BuiltIn',
    run({ name_or_instance: wanted }, context) {
      const { namespace } = context.run.suite;
      const { name, library } = findLibrary(wanted, context);
      library.reload?.();
      const libraries = namespace.scope.libraries.map((imported) =>
        imported.library === library ? { ...imported, keywords: library.keywords } : imported,
      );
      namespace.change({ libraries });
      context.log(`Reloaded library ${name} with ${library.keywords.length} keywords.`);
    },
  }),
];

function whyNotCallable(name: string, { run }: KeywordContext): string | undefined {
  const { namespace } = run.suite;
  const lookup = namespace.find(name, callerIn(run));
  if (lookup.kind === 'missing') return describeMissingKeyword(namespace.scope, name, { advise: false });
  return lookup.kind === 'ambiguous' ? lookup.message : lookup.keyword.error;
}

function findLibrary(wanted: Value, { run }: KeywordContext): ImportedLibrary {
  if (wanted === null) throw new DataError('Library can not be None.');
  const matches = run.suite.namespace.scope.libraries.filter(({ name, library }) =>
    typeof wanted === 'string' ? normalizeText(name) === normalizeText(wanted) : library.instance() === wanted,
  );
  if (matches.length > 1) throw new DataError(`Multiple libraries matching '${str(wanted)}' found.`);
  if (!matches[0]) throw new DataError(`No library '${str(wanted)}' found.`);
  return matches[0];
}
