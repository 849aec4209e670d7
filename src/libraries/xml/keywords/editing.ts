/** Keywords that come in pairs: one changes exactly one element, and the other every match. */
import type { Host } from '../../../engine/host';
import { keyword } from '../../../engine/keywords/declare';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import { KeywordFailure } from '../../../engine/running/failure';
import type { Finder, Target } from '../search/finder';
import type { XmlElement } from '../tree/element';
import { walk } from '../tree/node';
import { MENU, ONE_MATCH_DOC, RETURNS_ROOT_DOC, SOURCE, XPATH } from './arguments';

const REACHES = [
  { noun: 'Element', subject: 'an element', many: false, rule: ONE_MATCH_DOC, sample: 'tea[1]' },
  {
    noun: 'Elements',
    subject: 'every matching element',
    many: true,
    rule: 'It passes if nothing matches.',
    sample: 'tea',
  },
];

export function editingKeywords(finder: Finder): LibraryKeyword[] {
  return REACHES.flatMap(({ noun, subject, many, rule, sample }) => {
    function select({ source, xpath }: Target, host: Host): [root: XmlElement, chosen: XmlElement[]] {
      const root = finder.root(source, host);
      const target = { source: root, xpath };
      return [root, many ? finder.elements(target, host) : [finder.element(target, host)]];
    }

    function edit(target: Target, host: Host, change: (element: XmlElement) => void): XmlElement {
      const [root, chosen] = select(target, host);
      for (const element of chosen) change(element);
      return root;
    }

    function described(name: string, summary: string, details: string, ...cells: string[]): Described {
      return {
        name,
        doc: `${summary}\n\n${[details, rule, RETURNS_ROOT_DOC].filter(Boolean).join(' ')}`,
        example: ['${menu} =', name, MENU, ...cells, `xpath=${sample}`].join('    '),
      };
    }

    return [
      keyword({
        ...described(`Set ${noun} Tag`, `Renames ${subject}.`, '', 'drink'),
        args: [SOURCE, 'tag: str', XPATH],
        run: (args, { host }) => edit(args, host, (element) => element.setAttribute('tag', args.tag)),
      }),
      keyword({
        ...described(
          `Set ${noun} Text`,
          `Sets the text or the tail of ${subject}, or both.`,
          'The one that is not given stays as it is. See `Elements` for what they are.',
          'Sold out',
        ),
        args: [SOURCE, 'text: str | None = None', 'tail: str | None = None', XPATH],
        run: (args, { host }) =>
          edit(args, host, (element) => {
            element.text = args.text ?? element.text;
            element.tail = args.tail ?? element.tail;
          }),
      }),
      keyword({
        ...described(
          `Set ${noun} Attribute`,
          `Adds an attribute to ${subject}, or replaces its value.`,
          '',
          'price',
          '5',
        ),
        args: [SOURCE, 'name: str', 'value: str', XPATH],
        run: (args, { host }) =>
          edit(args, host, ({ attrib }) => {
            if (!args.name) throw new KeywordFailure('Attribute name can not be empty.');
            attrib.set(args.name, args.value);
          }),
      }),
      keyword({
        ...described(`Remove ${noun} Attribute`, `Removes an attribute from ${subject}, if it is there.`, '', 'price'),
        args: [SOURCE, 'name: str', XPATH],
        run: (args, { host }) => edit(args, host, ({ attrib }) => attrib.delete(args.name)),
      }),
      keyword({
        ...described(`Remove ${noun} Attributes`, `Removes all attributes from ${subject}.`, ''),
        args: [SOURCE, XPATH],
        run: (args, { host }) => edit(args, host, ({ attrib }) => attrib.clear()),
      }),
      keyword({
        ...described(
          `Remove ${noun}`,
          `Removes ${subject} with all that is inside it.`,
          'The text after it stays, unless ``remove_tail`` is true. The root cannot be removed.',
        ),
        args: [SOURCE, 'xpath: str = ', 'remove_tail: bool = False'],
        run: (args, { host }) => removeAll(...select(args, host), args.remove_tail),
      }),
    ];
  });
}

type Described = Pick<LibraryKeyword, 'name' | 'doc' | 'example'>;

/** As in Robot Framework, a match inside another one has no parent left when its turn comes, and counts as a root. */
function removeAll(root: XmlElement, elements: readonly XmlElement[], removeTails: boolean): XmlElement {
  const doomed = new Set(elements);
  let removed = 0;
  walk(root, (parent) => {
    const kept: XmlElement[] = [];
    for (const child of parent.children) {
      if (!doomed.has(child)) kept.push(child);
      else if (child.tail && !removeTails) {
        const previous = kept.at(-1);
        if (previous) previous.tail = (previous.tail ?? '') + child.tail;
        else parent.text = (parent.text ?? '') + child.tail;
      }
    }
    removed += parent.children.length - kept.length;
    if (kept.length < parent.children.length) parent.replaceChildren(kept);
  });
  if (removed < elements.length) throw new KeywordFailure('Cannot remove root element.');
  return root;
}
