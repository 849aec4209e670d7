/** Calls that mean no keyword, or more than one. */
import { layoutOf } from '../../engine/arguments/layout';
import { deprecationNote } from '../../engine/keywords/documentation';
import { findKeyword, fullNameOf } from '../../engine/keywords/lookup';
import { describeMissingKeyword } from '../../engine/keywords/not-found';
import { splitFromEquals } from '../../syntax/escapes';
import { wholeVariable } from '../../syntax/variables';
import { normalizeName } from '../../text/normalize';
import { addKeyword, addSetting } from '../additions';
import { type Call, callsOf, isDynamic } from '../analysis/calls';
import { bddPrefixLength, holdsSuite, lookUp, type Scope, setsSearchOrder, withImporters } from '../analysis/scope';
import { EXPLANATIONS } from '../explanations';
import { CURLY_QUOTES, straightenQuotes } from '../markers';
import type { CodeAction, Diagnostic, DiagnosticCode } from '../protocol';
import { changeTo, quickFix, rangeOf, SEPARATOR } from '../ranges';
import { checkArguments } from './arguments';
import { type Advice, finding, MAX_ADVISED, separateInto, splitWords } from './finding';
import { adviseImport } from './project-imports';

export function checkCalls(scope: Scope): Diagnostic[] {
  const scopes = withImporters(scope);
  const isOpen = scopes.some(({ open }) => open);
  // The suite that will import a resource file may bring the keyword with it.
  const isCertain = holdsSuite(scope.document) || scopes.length > 1;
  const found: Diagnostic[] = [];
  let missing = 0;
  for (const call of callsOf(scope.workspace, scope.document)) {
    const { lookup, name } = call;
    const add = (diagnostic: Diagnostic | undefined, certain = true): void => {
      if (diagnostic) found.push(certain && !call.guarded ? diagnostic : { ...diagnostic, severity: 'warning' });
    };
    if (lookup.kind === 'found') add(checkArguments(scope, call, lookup));
    if (call.role === 'template-row' || isDynamic(call)) continue;
    if (lookup.kind === 'missing') {
      add(
        isOpen || mayAppear(scope, name.text)
          ? checkLibraryMembers(scope, call, true)
          : describeMissing(scope, call, missing++ < MAX_ADVISED),
        isCertain,
      );
    } else if (lookup.kind === 'ambiguous') {
      const fixes = lookup.candidates
        .filter(({ owner }) => owner.name !== undefined)
        .map(({ owner, matchedName }) =>
          changeTo(rangeOf(name, name.text.length - matchedName.length), `${owner.name}.${matchedName}`),
        );
      if (!setsSearchOrder(scope)) add(finding('error', 'ambiguous-keyword', rangeOf(name), lookup.message, { fixes }));
    } else {
      const note = deprecationNote(lookup.keyword.doc);
      if (note !== undefined)
        add(
          finding(
            'warning',
            'deprecated',
            rangeOf(name),
            `Keyword '${fullNameOf(lookup)}' is deprecated. ${note}`.trim(),
          ),
        );
    }
  }
  return found;
}

/** The name may have a prefix before it, such as `Given` or its library. */
function mayAppear(scope: Scope, name: string): boolean {
  const unprefixed = name.slice(bddPrefixLength(scope, name));
  const forms = [name, unprefixed, name.slice(name.lastIndexOf('.') + 1)].map(normalizeName);
  const isAmong = (names: ReadonlySet<string> | undefined): boolean => forms.some((form) => names?.has(form));
  return withImporters(scope).some(
    ({ imports, effects }) =>
      imports.some(({ contents }) => isAmong(contents?.possibleKeywords)) ||
      effects.some(({ keywords }) => isAmong(keywords)),
  );
}

function describeMissing(scope: Scope, call: Call, advise: boolean): Diagnostic {
  const { name } = call;
  const range = rangeOf(name);
  const plain = describeMissingKeyword(scope.keywords, name.text, { advise: false });
  const report = (code: DiagnosticCode, advice: Advice, message = plain): Diagnostic =>
    finding('error', code, range, message, advice);
  const inLibrary = checkLibraryMembers(scope, call, false);
  if (inLibrary) return inLibrary;
  const straight = straightenQuotes(name.text);
  if (CURLY_QUOTES.test(name.text) && lookUp(scope, straight).kind !== 'missing') {
    return report('curly-quotes', {
      explanation: EXPLANATIONS.curlyQuotes,
      fixes: [quickFix('Use straight quotes', { range, text: straight })],
    });
  }
  if (!advise) return report('unknown-keyword', {});
  const message = describeMissingKeyword(scope.keywords, name.text);
  const similar = message
    .split('\n    ')
    .slice(1, 4)
    .map((fullName) => changeTo(range, shortestName(scope, fullName)));
  const cells = splitCall(scope, call);
  const creation = call.role === 'template' ? [] : [createKeyword(scope, call)];
  const { explanation: whereItIs, fixes: imports = [] } = adviseImport(scope, name.text);
  if (whereItIs)
    return report('missing-import', { explanation: whereItIs, fixes: [...imports, ...similar, ...creation] }, message);
  if (!cells)
    return report(
      'unknown-keyword',
      { explanation: EXPLANATIONS.unknownKeyword, fixes: [...similar, ...creation] },
      message,
    );
  const { explanation, fixes = [] } = separateInto(range, cells);
  // `Should Be Equal As Integer` is a misspelling, although it starts with a keyword's name.
  const isMisspelt = similar.length > 0 && /^(\p{Lu}\p{Ll}+ ?)+$/u.test(name.text);
  return isMisspelt
    ? report(
        'unknown-keyword',
        { explanation: EXPLANATIONS.unknownKeyword, fixes: [...similar, ...fixes, ...creation] },
        message,
      )
    : report('single-space', { explanation, fixes: [...fixes, ...similar, ...creation] }, message);
}

/** A keyword of a standard library that is not imported, or is imported under a miscased name. */
function checkLibraryMembers(scope: Scope, { name }: Call, onlyMiscased: boolean): Diagnostic | undefined {
  for (const library of scope.workspace.environment.standardLibraries.values()) {
    const miscased = scope.imports.find(
      (one) => one.foreign && one.name.text.toLowerCase() === library.name.toLowerCase(),
    );
    if (
      (onlyMiscased && !miscased) ||
      scope.keywords.libraries.some(({ standardName }) => standardName === library.name)
    )
      continue;
    if (findKeyword({ ...scope.keywords, libraries: [library] }, name.text).kind === 'missing') continue;
    const isHere = scope.document.rows.some(
      ({ node }) => miscased && node.kind === 'import' && node.name === miscased.name,
    );
    const advice =
      miscased && isHere
        ? {
            explanation: EXPLANATIONS.miscasedImport(library.name),
            fixes: [quickFix(`Import ${library.name}`, { range: rangeOf(miscased.name), text: library.name })],
          }
        : {
            explanation: EXPLANATIONS.missingImport(library.name),
            fixes: [quickFix(`Import ${library.name}`, addSetting(scope.document, 'Library', library.name))],
          };
    return finding('error', 'missing-import', rangeOf(name), `No keyword with name '${name.text}' found.`, advice);
  }
  return undefined;
}

function shortestName(scope: Scope, fullName: string): string {
  const lookup = lookUp(scope, fullName);
  return lookup.kind === 'found' && lookUp(scope, lookup.keyword.name).kind === 'found'
    ? lookup.keyword.name
    : fullName;
}

const MAX_NAME_WORDS = 12;

/** The cells of a call that was written with single spaces. */
function splitCall(scope: Scope, { name, args }: Call): string[] | undefined {
  const [assignment = ''] = /^(?:[$@&]\{[^{}]*\}(?: ?=)? )*/.exec(name.text) ?? [];
  const targets = splitWords(assignment.replace(' =', '='));
  const words = splitWords(name.text.slice(assignment.length));
  for (let count = Math.min(words.length, MAX_NAME_WORDS); count > 0; count--) {
    const written = words.slice(0, count).join(' ');
    const lookup = lookUp(scope, written);
    if (lookup.kind !== 'found') continue;
    const { minimum, maximum } = layoutOf(lookup.keyword.args);
    const rest = words.slice(count);
    if (rest.length > 0 && maximum <= args.length) return undefined;
    return [...targets, written, ...(minimum - args.length > 1 ? rest : [rest.join(' ')])];
  }
  return undefined;
}

function createKeyword(scope: Scope, { name, args }: Call): CodeAction {
  const title = name.text.slice(bddPrefixLength(scope, name.text));
  const names = new Set<string>();
  for (const { text } of args) {
    const [named, value] = splitFromEquals(text);
    const wanted = value === undefined ? (wholeVariable(text)?.base ?? '') : named;
    names.add(/^\p{L}[\p{L}\d_ ]*$/u.test(wanted) && !names.has(wanted) ? wanted : `arg${names.size + 1}`);
  }
  const parameters = names.size > 0 ? [['[Arguments]', ...[...names].map((one) => `\${${one}}`)].join(SEPARATOR)] : [];
  return quickFix(
    `Create keyword '${title}'`,
    addKeyword(scope.document, title, [...parameters, `Fail${SEPARATOR}Not implemented yet.`]).edit,
  );
}
