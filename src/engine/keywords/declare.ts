/** One declaration gives a keyword's name, typed arguments, documentation and code to a run, the editor and Libdoc. */

import { PyDict } from '../../values/containers/dict';
import { Declined } from '../../values/declined';
import { isTruthy } from '../../values/truth';
import { PyObject, type Value } from '../../values/value';
import type { ResolvedArguments } from '../arguments/resolve';
import { parseSignature } from '../arguments/signature';
import type { ArgumentSpec, Parameter } from '../arguments/spec';
import type { KeywordContext } from './context';
import type { KeywordResult, LibraryKeyword } from './keyword';
import type { Library, LibraryDefinition } from './library';
import type { ArgumentsOf } from './signature-types';

export interface KeywordDeclaration<Signature extends readonly string[]>
  extends Pick<LibraryKeyword, 'name' | 'doc' | 'example' | 'resolves' | 'dryRun' | 'preview'> {
  /** As in Python: `'name'`, `'count: int = 1'`, `'*items: str'`, `'**named'`, `'/'`. */
  readonly args: Signature;
  readonly tags?: readonly string[];
  /** A generator function when it has to wait or runs other keywords. */
  run(args: ArgumentsOf<Signature>, context: KeywordContext, given: ResolvedArguments): KeywordResult;
}

export function keyword<const Signature extends readonly string[]>(
  declaration: KeywordDeclaration<Signature>,
): LibraryKeyword {
  const { args: signature, run, tags = [], ...facts } = declaration;
  let spec: ArgumentSpec | undefined;
  return {
    ...facts,
    kind: 'library',
    tags,
    // Parsed on first use: a run calls few of the keywords that it imports.
    get args(): ArgumentSpec {
      spec ??= parseSignature(signature);
      return spec;
    },
    invoke(given, context): KeywordResult {
      return run(byName<Signature>(this.args, given), context, given);
    },
  };
}

export interface LibraryDeclaration<Signature extends readonly string[]> {
  readonly name: string;
  readonly doc: string;
  /** The arguments of the import. */
  readonly args: Signature;
  /** What suites can read from the object that `Get Library Instance` returns. */
  attributes?(args: ArgumentsOf<Signature>): ReadonlyMap<string, Value>;
  /** Called once in a run for each set of arguments, so a library's state can live in this closure. */
  keywords(args: ArgumentsOf<Signature>): readonly LibraryKeyword[];
  onStart?(args: ArgumentsOf<Signature>): Library['onStart'];
}

export interface DeclaredLibrary extends LibraryDefinition {
  /** Its keywords as imported without arguments, for those who only read them. */
  describe(): readonly LibraryKeyword[];
}

export function standardLibrary<const Signature extends readonly string[]>(
  declaration: LibraryDeclaration<Signature>,
): DeclaredLibrary {
  const { name, doc, attributes, keywords, onStart } = declaration;
  const args = parseSignature(declaration.args);
  return {
    name,
    doc,
    args,
    standard: true,
    describe: () => keywords(byName<Signature>(args, { positional: [], named: [] })),
    *open(given) {
      const values = byName<Signature>(args, given);
      const instance = new LibraryInstance(name, attributes?.(values));
      return { keywords: keywords(values), instance: () => instance, onStart: onStart?.(values) };
    },
  };
}

export class LibraryInstance extends PyObject {
  constructor(
    readonly typeName: string,
    private readonly attributes?: ReadonlyMap<string, Value>,
  ) {
    super();
  }

  override getAttribute(name: string): Value | undefined {
    const attribute = this.attributes?.get(name);
    // Its methods are those of its class in `robot.libraries`.
    if (attribute === undefined && /^[a-z]/.test(name)) throw new Declined(`'${this.typeName}.${name}'`);
    return attribute;
  }
}

export function byName<Signature extends readonly string[]>(
  { parameters }: ArgumentSpec,
  { positional, named }: ResolvedArguments,
): ArgumentsOf<Signature> {
  const values: Record<string, Value> = {};
  let next = 0;
  for (const parameter of parameters) {
    if (parameter.kind === 'VAR_POSITIONAL') {
      values[parameter.name] = positional.slice(next);
    } else if (parameter.kind === 'VAR_NAMED') {
      const free = named.filter(([name]) => !parameters.some((other) => acceptsName(other, name)));
      values[parameter.name] = new PyDict(free);
    } else {
      let value = parameter.kind === 'NAMED_ONLY' ? undefined : positional[next++];
      if (value === undefined && named.length > 0)
        value = named.findLast(([name]) => acceptsName(parameter, name))?.[1];
      if (value === undefined) value = parameter.default ?? null;
      // Conversion lets unknown words through a `bool`, and Python would then test them for truth.
      else if (parameter.type?.name === 'bool' && value !== parameter.default) value = isTruthy(value);
      values[parameter.name] = value;
    }
  }
  // Validation and conversion against the same signature have made the values fit.
  return values as unknown as ArgumentsOf<Signature>;
}

function acceptsName(parameter: Parameter, name: string): boolean {
  return parameter.name === name && (parameter.kind === 'POSITIONAL_OR_NAMED' || parameter.kind === 'NAMED_ONLY');
}
