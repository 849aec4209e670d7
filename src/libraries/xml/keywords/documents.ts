import type { Host } from '../../../engine/host';
import { keyword } from '../../../engine/keywords/declare';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import { resolvePath } from '../../../text/paths';
import { PyBytes } from '../../../values/bytes';
import { encode } from '../../../values/codecs/codecs';
import { str } from '../../../values/repr';
import { stripEnd } from '../../../values/strings/trim';
import { fileLink } from '../../file-link';
import { LEVEL_ARGUMENT } from '../../log-level';
import type { Finder, Target } from '../search/finder';
import { parseSource } from '../source';
import { dropNamespaces, moveNamespacesToAttributes } from '../tree/namespaces';
import { lineage } from '../tree/node';
import { serialize } from '../tree/serialize';
import { MENU, ONE_MATCH_DOC, SOURCE, XPATH } from './arguments';

export function documentKeywords(finder: Finder): LibraryKeyword[] {
  const { lxml } = finder;
  const toText = (target: Target, host: Host): string => stripEnd(serialize(finder.element(target, host), lxml));
  return [
    keyword({
      name: 'Parse Xml',
      args: [SOURCE, 'keep_clark_notation: bool = False', 'strip_namespaces: bool = False'],
      doc:
        'Parses a file, a string or bytes, and returns the root element.\n\n' +
        'Comments and processing instructions are dropped. See `Namespaces` for the two options.',
      example: `\${menu} =    Parse Xml    ${MENU}\nShould Be Equal    \${menu.tag}    menu`,
      run({ source, keep_clark_notation, strip_namespaces }, { host }) {
        const root = parseSource(source, lxml, host);
        if (!keep_clark_notation) (strip_namespaces ? dropNamespaces : moveNamespacesToAttributes)(root);
        return root;
      },
    }),
    keyword({
      name: 'Element To String',
      args: [SOURCE, XPATH, 'encoding: str | None = None'],
      doc: `Returns an element as XML text, without an XML declaration.\n\nWith \`\`encoding\`\` it returns bytes. ${ONE_MATCH_DOC}`,
      example: `\${text} =    Element To String    ${MENU}    tea[1]\nShould Be Equal    \${text}    <tea price="3">Sencha</tea>`,
      run(args, { host }) {
        const text = toText(args, host);
        return args.encoding ? new PyBytes(encode(text, args.encoding)) : text;
      },
    }),
    keyword({
      name: 'Log Element',
      args: [SOURCE, LEVEL_ARGUMENT, XPATH],
      doc: `Logs and returns an element as XML text.\n\n${ONE_MATCH_DOC}`,
      example: `Log Element    ${MENU}    xpath=cake`,
      run(args, context) {
        const text = toText(args, context.host);
        context.log(text, args.level);
        return text;
      },
    }),
    keyword({
      name: 'Save Xml',
      args: [SOURCE, 'path: Path', 'encoding: str = UTF-8'],
      doc:
        'Writes an element to a file, after an XML declaration.\n\n' +
        'A character that the encoding lacks is written as a reference such as ``&#233;``. The DOCTYPE and the ' +
        'original namespace prefixes are kept only with ``use_lxml=True``.',
      example: `Save Xml    ${MENU}    menu.xml\nElement Should Exist    menu.xml    cake`,
      run({ source, path, encoding }, context) {
        const { host } = context;
        const root = finder.root(source, host);
        const declaration = `<?xml version='1.0' encoding='${lxml ? encoding.toUpperCase() : encoding}'?>`;
        const doctype = lxml ? lineage(root).at(-1)?.doctype : undefined;
        const text = [declaration, doctype, serialize(root, lxml)].filter(Boolean).join('\n');
        const target = resolvePath(host.workingDirectory, str(path));
        // Robot Framework makes the file even when encoding then fails. Here what it held is not lost in that case.
        host.files.append(target, new Uint8Array());
        host.files.write(target, encode(text, encoding, 'xmlcharrefreplace'));
        context.log(`XML saved to ${fileLink(target)}.`, 'HTML');
      },
    }),
  ];
}
