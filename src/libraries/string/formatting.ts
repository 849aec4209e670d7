import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { isAbsolute } from '../../text/paths';
import { getAttribute } from '../../values/attributes';
import { PyBytes } from '../../values/bytes';
import { decode } from '../../values/codecs/codecs';
import { PyDict } from '../../values/containers/dict';
import { formatTemplate } from '../../values/formatting/template';
import type { Value } from '../../values/value';
import { fileLink } from '../file-link';
import { openText, toBytes } from './text-kind';

export const formattingKeywords = [
  keyword({
    name: 'Format String',
    args: ['template: str | bytes', '/', '*positional: object', '**named: object'],
    doc: `Returns a template with its \`\`{}\`\` and \`\`{name}\`\` fields filled in.

The fields are those of Python's \`\`str.format\`\`, so \`\`{:>8}\`\` aligns, \`\`{:.2f}\`\` rounds and \`\`{order.id}\`\` reads an
attribute. If \`\`template\`\` is the absolute path of a file, the template is read from that file as UTF-8.`,
    example:
      '${line} =    Format String    {} costs {price:.2f}    Tea    price=${3.5}\nShould Be Equal    ${line}    Tea costs 3.50',
    run({ template, positional, named }, context) {
      const [text] = openText(template);
      if (typeof template === 'string') {
        return formatTemplate(readIfFile(text, context), { positional, named, getAttribute });
      }
      const texts = new PyDict(Array.from(named.entries(), ([name, value]) => [name, bytesAsText(value)]));
      return toBytes(formatTemplate(text, { positional: positional.map(bytesAsText), named: texts, getAttribute }));
    },
  }),
];

function bytesAsText(value: Value): Value {
  return value instanceof PyBytes ? value.toLatin1() : value;
}

function readIfFile(template: string, context: KeywordContext): string {
  const { files } = context.host;
  if (!isAbsolute(template) || files.status(template)?.kind !== 'file') return template;
  context.log(`Reading template from file ${fileLink(template, '')}.`, 'HTML');
  return decode(files.read(template)).replace(/\r\n?/g, '\n');
}
