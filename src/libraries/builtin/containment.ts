import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import { describeError } from '../../engine/running/describe-error';
import { KeywordFailure } from '../../engine/running/failure';
import { listAlternatives, plural } from '../../text/wording';
import { getAttribute } from '../../values/attributes';
import { PyBytes } from '../../values/bytes';
import { call } from '../../values/call';
import { isSameOrEqual } from '../../values/compare';
import { isMapping } from '../../values/containers/dict';
import { PyError } from '../../values/errors';
import { contains, toList } from '../../values/iterate';
import { repr, str } from '../../values/repr';
import { safeStr } from '../../values/robot-view';
import { plainOf, type Value } from '../../values/value';
import { assertionFailure, MESSAGE_ARGUMENTS, MESSAGE_DOC, messageStyle, OWN_MESSAGE_DOC } from '../assertion-message';
import { type Loosening, normalizeValue } from '../normalize-value';
import { logTypes } from './log-types';
import { alike, LOOSENING, LOOSENING_DOC } from './operands';

const CONTAINERS_DOC =
  "The container may be a string, bytes, a list, a dictionary's keys or anything else that Python's ``in`` accepts.";
const CHECK_DOC = `${CONTAINERS_DOC} ${LOOSENING_DOC} ${MESSAGE_DOC}`;

export const containmentKeywords = [
  itemCheck(true, 'Should Contain', 'Fails unless ``item`` is in ``container``.', 'green tea    tea'),
  itemCheck(false, 'Should Not Contain', 'Fails if ``item`` is in ``container``.', 'green tea    milk'),
  anyCheck(
    true,
    'Should Contain Any',
    'Fails unless at least one of ``items`` is in ``container``.',
    'green tea    tea    coffee',
  ),
  anyCheck(
    false,
    'Should Not Contain Any',
    'Fails if any of ``items`` is in ``container``.',
    'green tea    milk    sugar',
  ),
  keyword({
    name: 'Should Contain X Times',
    args: ['container: Collection', 'item: object', 'count: int', 'msg: str | None = None', ...LOOSENING],
    doc: `Fails unless \`\`item\`\` is in \`\`container\`\` exactly \`\`count\`\` times.\n\n${LOOSENING_DOC} ${OWN_MESSAGE_DOC}`,
    example: 'Should Contain X Times    banana    an    2',
    run(args, context) {
      const { container, count, msg } = args;
      const item = normalizeValue(alike(container, args.item), args);
      const found = countIn(normalizeValue(isMapping(container) ? toList(container) : container, args), item, context);
      logTypes(context, found, count);
      if (found === count) return;
      const times = `${found} time${plural(found)}, not ${count} time${plural(count)}`;
      throw new KeywordFailure(msg || `${repr(container)} contains ${repr(item)} ${times}.`);
    },
  }),
  keyword({
    name: 'Get Count',
    args: ['container: Collection', 'item: object'],
    doc: 'Returns and logs how many times ``item`` is in ``container``.',
    example: '${count} =    Get Count    banana    a\nShould Be Equal    ${count}    ${3}',
    run: ({ container, item }, context) => countIn(container, alike(container, item), context),
  }),
];

function itemCheck(wanted: boolean, name: string, summary: string, sample: string): LibraryKeyword {
  return keyword({
    name,
    args: ['container: Collection', 'item: object', ...MESSAGE_ARGUMENTS, ...LOOSENING],
    doc: `${summary}\n\n${CHECK_DOC}`,
    example: `${name}    ${sample}`,
    run(args, context, given) {
      const { container } = args;
      const style = messageStyle(args, given, context);
      const { items, found } = search(container, [args.item], args);
      if (found === wanted) return;
      throw assertionFailure(
        style,
        `'${safeStr(container)}' ${wanted ? 'does not contain' : 'contains'} '${items[0]}'`,
      );
    },
  });
}

function anyCheck(wanted: boolean, name: string, summary: string, sample: string): LibraryKeyword {
  return keyword({
    name,
    args: ['container: Collection', '*items: object', ...MESSAGE_ARGUMENTS, ...LOOSENING],
    doc: `${summary}\n\n${CHECK_DOC}`,
    example: `${name}    ${sample}`,
    run(args, context, { named }) {
      const { container } = args;
      if (args.items.length === 0) throw new KeywordFailure('One or more item required.');
      const style = messageStyle(args, { positional: [], named }, context);
      const { items, found } = search(container, args.items, args);
      if (found === wanted) return;
      const relation = wanted ? 'does not contain any of' : 'contains one or more of';
      throw assertionFailure(style, `'${safeStr(container)}' ${relation} ${listAlternatives(items)}`);
    },
  });
}

/** Also gives the items as they were looked for, for the error message. */
function search(container: Value, given: readonly Value[], loosening: Loosening): { items: string[]; found: boolean } {
  const normalized = normalizeValue(container, loosening);
  const items = given.map((item) => normalizeValue(alike(container, item), loosening));
  return { items: items.map(safeStr), found: items.some((item) => contains(normalized, item)) };
}

function countIn(given: Value, item: Value, context: KeywordContext): bigint {
  const container = plainOf(given);
  const count =
    typeof container === 'string' || container instanceof PyBytes
      ? Number(call(getAttribute(container, 'count'), [item]))
      : listOf(container).filter((candidate) => isSameOrEqual(candidate, item)).length;
  context.log(`Item found from container ${count} time${plural(count)}.`);
  return BigInt(count);
}

function listOf(container: Value): Value[] {
  try {
    return toList(container);
  } catch (error) {
    const message = `Converting '${str(container)}' to list failed: ${describeError(error)}`;
    throw new PyError('RuntimeError', message, { cause: error });
  }
}
