/** The variables that a library or a listener sets through BuiltIn, as far as its text shows. */
import { cachedByIdentity } from '../../text/cache';
import { nameInCell } from './variable-definitions';
import type { ProjectFile } from './workspace';

export interface CodeVariables {
  readonly named: readonly { readonly name: string; readonly line: number }[];
  /** It also sets one whose name only a run can tell. */
  readonly open: boolean;
}

/** A call such as `set_suite_variable("${NAME}", 1)`, or `run_keyword("Set Suite Variable", "${NAME}", 1)`. */
const SETTER =
  /(?<!def )\bset[_ ]?(?:local|test|task|suite|global)[_ ]?variable(?:\(|["'],)\s*(?:r?["']\\{0,2}([$@&](?:\{[^{}%\n]+\}|\w+))["']\s*[,)])?/gi;

export const variablesSetBy = cachedByIdentity(({ text }: ProjectFile): CodeVariables => {
  const named: { name: string; line: number }[] = [];
  let open = false;
  let line = 1;
  let counted = 0;
  for (const { 1: written, index } of text.matchAll(SETTER)) {
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    if (written === undefined) open = true;
    else named.push({ name: nameInCell(written).name, line });
  }
  return { named, open };
});
