/** Arguments and types as documentation writes them. */
import type { ArgumentDoc, KeywordDoc, TypeReference } from './model';

/** An argument, or the `/` or `*` that tells how those around it are given. */
export interface SignaturePart extends Omit<ArgumentDoc, 'kind'> {
  readonly kind: ArgumentDoc['kind'] | 'POSITIONAL_ONLY_MARKER' | 'NAMED_ONLY_MARKER';
  readonly required: boolean;
  readonly text: string;
}

const END_OF_POSITIONAL: SignaturePart = { name: '', kind: 'POSITIONAL_ONLY_MARKER', required: false, text: '/' };
const START_OF_NAMED: SignaturePart = { name: '', kind: 'NAMED_ONLY_MARKER', required: false, text: '*' };

export function signatureOf({ args }: Pick<KeywordDoc, 'args'>): SignaturePart[] {
  return args.flatMap((argument, index) => {
    const { kind } = argument;
    const before = args[index - 1]?.kind;
    const startsNamed = kind === 'NAMED_ONLY' && before !== kind && before !== 'VAR_POSITIONAL';
    const endsPositional = kind === 'POSITIONAL_ONLY' && args[index + 1]?.kind !== kind;
    const part = { ...argument, required: isRequired(argument), text: argumentText(argument) };
    return [...(startsNamed ? [START_OF_NAMED] : []), part, ...(endsPositional ? [END_OF_POSITIONAL] : [])];
  });
}

export function signatureText(keyword: Pick<KeywordDoc, 'args'>): string {
  return signatureOf(keyword)
    .map(({ text }) => text)
    .join(', ');
}

export function starredName({ name, kind }: Pick<ArgumentDoc, 'name' | 'kind'>): string {
  return (kind === 'VAR_NAMED' ? '**' : kind === 'VAR_POSITIONAL' ? '*' : '') + name;
}

function isRequired(argument: ArgumentDoc): boolean {
  return argument.default === undefined && !argument.kind.startsWith('VAR_');
}

function argumentText(argument: ArgumentDoc): string {
  const { type, default: fallback } = argument;
  const declaration = starredName(argument) + (type ? `: ${typeText(type)}` : '');
  return fallback === undefined ? declaration : `${declaration}${type ? ' = ' : '='}${fallback}`;
}

/** A name or the punctuation between names. */
export interface TypePiece {
  readonly text: string;
  readonly typedoc?: string;
}

export function typePieces({ name, typedoc, nested, union }: TypeReference): TypePiece[] {
  const inner = nested.flatMap((type, index) => [
    ...(index > 0 ? [{ text: union ? ' | ' : ', ' }] : []),
    ...typePieces(type),
  ]);
  if (inner.length === 0) return [{ text: name, typedoc }];
  return union ? inner : [{ text: name, typedoc }, { text: '[' }, ...inner, { text: ']' }];
}

export function typeText(type: TypeReference): string {
  return typePieces(type)
    .map(({ text }) => text)
    .join('');
}

/** For each documented type, the names of the keywords that take or return it. */
export function typeUsages(keywords: readonly KeywordDoc[]): Map<string, Set<string>> {
  const usages = new Map<string, Set<string>>();
  for (const { name, args, returnType } of keywords) {
    const pieces = [...args.map(({ type }) => type), returnType].flatMap((type) => (type ? typePieces(type) : []));
    for (const { typedoc } of pieces) {
      if (typedoc !== undefined) usages.set(typedoc, (usages.get(typedoc) ?? new Set<string>()).add(name));
    }
  }
  return usages;
}
