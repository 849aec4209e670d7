import { describe, expect, it } from 'vitest';
import { type CodeLine, codeInMarkdown, codeInRest } from './code-blocks';

const shown = (code: CodeLine[]) => code.filter(({ text }) => text !== '').map(({ line, text }) => `${line}:${text}`);

describe('Markdown', () => {
  it('takes only Robot Framework blocks, less the indentation of their fence', () => {
    const document = [
      '```robotframework``` is inline code',
      '```robotframework',
      'A',
      '    B',
      '```',
      '````markdown',
      '```robotframework',
      'an example of an example',
      '```',
      '````',
      '- item',
      '  ~~~ robot title="x"',
      '  C',
      '      ```',
      '  ~~~~',
      '```robotics',
      'other',
    ];
    expect(shown(codeInMarkdown(document.join('\r\n')))).toEqual(['3:A', '4:    B', '13:C', '14:    ```']);
  });
});

describe('reStructuredText', () => {
  const read = (documents: Record<string, string[]>) => (path: string) => documents[path]?.join('\n') ?? '';

  it('takes code directives, but not those in comments or literal blocks', () => {
    const document = [
      '.. code-block:: robotframework',
      '   :linenos:',
      '',
      '   A',
      '\tB',
      'Text::',
      '',
      '   .. code:: robotframework',
      '',
      '      literal',
      '..',
      '   .. code:: robotframework',
      '',
      '      comment',
      '.. code:: python',
      '',
      '   other',
      '.. note::',
      '',
      '   .. sourcecode:: robotframework',
      '',
      '      C',
      '   prose',
    ];
    expect(shown(codeInRest('/a.rst', read({ '/a.rst': document })))).toEqual(['4:A', '5:     B', '22:C']);
  });

  it('follows includes, but not in a circle', () => {
    const documents = read({
      '/a.rst': ['', '.. include:: sub/b.rst'],
      '/sub/b.rst': ['.. code:: robotframework', '', '  B'],
      '/loop.rst': ['.. include:: loop.rst'],
    });
    expect(shown(codeInRest('/a.rst', documents))).toEqual(['2:B']);
    expect(() => codeInRest('/loop.rst', documents)).toThrow("Document '/loop.rst' includes itself.");
  });
});
