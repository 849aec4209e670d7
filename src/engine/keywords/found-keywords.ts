/** The rules for keywords that a library turns out to have, whatever language it is written in. */
import { normalizeName } from '../../text/normalize';
import { type Embedded, parseEmbedded } from '../arguments/embedded';
import { layoutOf } from '../arguments/layout';
import type { ArgumentSpec } from '../arguments/spec';
import { DataError } from '../errors';
import type { LibraryKeyword } from './keyword';

const CAMEL_CASE_BOUNDARY = /(?<=\d)(?=\D)|(?<=\D)(?=\d)|(?=\p{Lu}\p{Ll})|(?<=\p{Ll})(?=\p{Lu})/u;
const DUPLICATE = 'Keyword with same name defined multiple times.';

/** `Add To Cart` for both `add_to_cart` and `addToCart`. */
export function keywordNameOf(identifier: string): string {
  const words = identifier.split(/[_\s]+/).filter((word) => word !== '');
  return (words.length === 1 ? words.flatMap((word) => word.split(CAMEL_CASE_BOUNDARY)) : words)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join(' ');
}

/** Leaves out, and reports, those for which `create` throws a `DataError`. */
export function collectKeywords<Facts extends { readonly name: string }>(
  described: readonly Facts[],
  create: (facts: Facts) => LibraryKeyword,
  report: (text: string) => void,
): LibraryKeyword[] {
  const keywords = new Map<string | Facts, LibraryKeyword>();
  for (const facts of described) {
    try {
      const keyword = create(facts);
      const key = keyword.embedded ? facts : normalizeName(keyword.name);
      const earlier = keywords.get(key);
      keywords.set(key, earlier ? { ...earlier, error: DUPLICATE } : keyword);
      if (earlier) throw new DataError(DUPLICATE);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      report(`Adding keyword '${facts.name}' failed: ${error.message}`);
    }
  }
  return [...keywords.values()];
}

/** The arguments in a library keyword's name. Throws a `DataError` when they do not suit it. */
export function embeddedArgumentsOf(name: string, args: ArgumentSpec): Embedded | undefined {
  const embedded = parseEmbedded(name);
  if (embedded && embedded.names.length > layoutOf(args).maximum) {
    throw new DataError('Keyword must accept at least as many positional arguments as it has embedded arguments.');
  }
  if (embedded?.types.some(Boolean)) {
    throw new DataError(
      "Library keywords do not support type information with embedded arguments like '${arg: type}'. " +
        'Use type hints with function arguments instead.',
    );
  }
  return embedded;
}
