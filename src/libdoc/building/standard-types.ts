import { type StandardType, standardType } from '../../engine/conversion/type-names';
import type { TypeDoc } from '../model';

type Entry = readonly [name: string, accepts: readonly string[], doc: string];

const literal = (example: string): string =>
  `Text is read as a Python literal, such as \`\`${example}\`\`. Where the type names its items' types, each item is converted too.`;

const BYTES = 'Each character of a text becomes one byte, so none can be above 255. Write others as in ``\\x00\\xff``.';
const SEQUENCE: Entry = ['Sequence', ['string', 'Sequence'], literal("['tea', 'milk']")];
const MAPPING: Entry = ['Mapping', ['string', 'Mapping'], literal("{'tea': 2}")];

/** Names and accepted types are those of Robot Framework's spec files. */
const ENTRIES: Readonly<Record<Exclude<StandardType, 'union' | 'ellipsis'>, Entry>> = {
  any: ['Any', ['Any'], 'Takes whatever it is given, unchanged.'],
  object: ['object', ['Any'], 'Takes whatever it is given, unchanged.'],
  str: ['string', ['Any'], 'Any other value is turned into its text.'],
  bool: [
    'boolean',
    ['string', 'integer', 'float', 'None'],
    'In any letter case, ``true``, ``yes``, ``on`` and ``1`` are true, and ``false``, ``no``, ``off``, ``0`` and an ' +
      'empty text are false. ``none`` gives ``None``. Anything else reaches the keyword as it is.',
  ],
  int: [
    'integer',
    ['string', 'float'],
    'A whole number: ``42``, ``-7``, ``1 000 000``, ``1_000``, or in another base ``0xff``, ``0o17``, ``0b101``. ' +
      '``3.0`` will do, but ``3.5`` is refused.',
  ],
  float: ['float', ['string', 'Real'], 'A number that may have a fraction: ``2.5``, ``-1e3``, ``1 000.25``.'],
  decimal: ['decimal', ['string', 'integer', 'float'], 'A number whose digits are kept exactly, such as ``19.90``.'],
  bytes: ['bytes', ['string', 'bytearray'], BYTES],
  bytearray: ['bytearray', ['string', 'bytes'], BYTES],
  datetime: [
    'datetime',
    ['string', 'integer', 'float'],
    'A day and a time, from the year down: ``2026-03-29 14:05:30``. The time can be left out. ``now`` and ``today`` ' +
      'give this moment, and a number counts seconds from 1970.',
  ],
  date: ['date', ['string'], 'A day, from the year down: ``2026-03-29``. ``today`` and ``now`` give this day.'],
  timedelta: [
    'timedelta',
    ['string', 'integer', 'float'],
    'A length of time: seconds as in ``90``, units as in ``1 min 30 s``, or a timer as in ``01:30``.',
  ],
  path: ['Path', ['string', 'PurePath'], 'The path of a file or a folder, such as ``data/orders.csv``.'],
  none: ['None', ['string'], 'The text ``none``, in any letter case, stands for no value.'],
  secret: [
    'Secret',
    ['Secret'],
    'A value that logs do not show. Plain text is refused: make one from an environment variable, as in ' +
      '``${TOKEN: Secret}    %{TOKEN}``.',
  ],
  literal: [
    'Literal',
    ['Any'],
    'Only the listed values are taken. A text may differ in case, spaces, underscores and hyphens if it still fits just one.',
  ],
  list: ['list', ['string', 'Sequence'], literal("['tea', 'milk']")],
  tuple: ['tuple', ['string', 'Sequence'], literal("('tea', 2)")],
  set: ['set', ['string', 'Collection'], literal("{'tea', 'milk'}")],
  frozenset: ['frozenset', ['string', 'Collection'], literal("{'tea', 'milk'}")],
  dict: ['dictionary', ['string', 'Mapping'], literal("{'tea': 2}")],
  sequence: SEQUENCE,
  mutableSequence: SEQUENCE,
  mapping: MAPPING,
  mutableMapping: MAPPING,
};

/** Its documentation is in Robot Framework's own markup, whatever the library's format. */
export function standardTypeDoc(typeName: string): TypeDoc | undefined {
  const type = standardType(typeName);
  if (type === undefined || type === 'union' || type === 'ellipsis') return undefined;
  const [name, accepts, doc] = ENTRIES[type];
  return { kind: 'Standard', name, accepts, doc };
}
