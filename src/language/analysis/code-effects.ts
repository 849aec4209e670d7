/** What a library, a listener or a pre-run modifier adds to a suite, as far as its text shows. */
import { cachedByIdentity } from '../../text/cache';
import { normalizeName } from '../../text/normalize';
import { isCode } from '../file-kinds';
import { findRunCode } from './find-file';
import { nameInCell } from './variable-definitions';
import { cachedForWorkspace, type ProjectFile } from './workspace';

export interface CodeEffects {
  readonly variables: readonly { readonly name: string; readonly line: number }[];
  /** Normalized names. */
  readonly keywords: ReadonlySet<string>;
  /** It also adds some that only a run can tell. */
  readonly hidesVariables: boolean;
  readonly hidesKeywords: boolean;
}

/** A call such as `set_suite_variable("${NAME}", 1)`, or `run_keyword("Set Suite Variable", "${NAME}", 1)`. */
const SETTER = /(?<!def )\bset[_ ]?(?:local|test|task|suite|global)[_ ]?variable(?:\(|["'],)/;
/** Such as `suite.resource.keywords.create("Name")`, or an assignment to one of the suite's lists. */
const adderTo = (list: string): string =>
  `\\bresource\\.${list}(?:\\.(?:create|append|extend|insert)\\(\\s*(?:name\\s*=)?|\\s*\\+?=(?!=))`;

const VARIABLE = new RegExp(
  `(?:${SETTER.source}|${adderTo('variables')})${/\s*(?:r?["']\\{0,2}([$@&](?:\{[^{}%\n]+\}|\w+))["']\s*[,)])?/.source}`,
  'gi',
);
const KEYWORD = new RegExp(adderTo('keywords') + /\s*(?:["']([^"'{\\\n]+)["']\s*[,)])?/.source, 'g');
const IMPORT = new RegExp(
  [
    adderTo('imports'),
    /\bresource\.imports\.(?:library|resource|variables)\(/.source,
    /(?<!def )\bimport[_ ]?(?:library|resource|variables)(?:\(|["'],)/.source,
  ].join('|'),
  'i',
);

export const effectsOf = cachedByIdentity(({ text }: ProjectFile): CodeEffects => {
  const imports = IMPORT.test(text);
  const variables: { name: string; line: number }[] = [];
  let hidesVariables = imports;
  let line = 1;
  let counted = 0;
  for (const { 1: written, index } of text.matchAll(VARIABLE)) {
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    if (written === undefined) hidesVariables = true;
    else variables.push({ name: nameInCell(written).name, line });
  }
  const keywords = Array.from(text.matchAll(KEYWORD), ([, name = '']) => normalizeName(name));
  return { variables, keywords: new Set(keywords), hidesVariables, hidesKeywords: imports || keywords.includes('') };
});

export const codeFilesOf = cachedForWorkspace((workspace) => workspace.knownFiles().filter(({ path }) => isCode(path)));

/** The files of the run's pre-run modifiers and listeners. */
export const modifiersOf = cachedForWorkspace((workspace) =>
  workspace.environment.modifiers.flatMap((name) => findRunCode(workspace, name) ?? []),
);
