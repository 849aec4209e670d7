import { expect, test } from 'vitest';
import { findFaults, jumbleOf, samplesOf } from '../../testing/fuzzing';
import { createFormatter } from './formatter';
import { htmlToText } from './plain-text';
import { safeHtml } from './safe-html';
import { splitSections } from './sections';

const PIECES = [
  ...'* ** _ __ ` `` [ ] ( ) | = # : :: < > & " \\ a Own http://a.b/c a.png javascript:a &#x110000; &#0; %'.split(' '),
  ...[' ', '  ', '\n', '\n', '\n\n', '\n    ', '\n- ', '\n1. ', '\n| ', ' | ', ' |', '\n= ', ' =', '\n---', '\n```'],
  ...['\n.. ', '\n.. code:: ', '\n.. _a: ', ':param a: ', '\nArgs:\n', '\n=== ===', '\n+--+', '\ud800'],
  ...['<script>', '<img src=x onerror=a>', '<a href="', '" onclick="a'],
];
const ACTIVE = /<script|<\w+(\s+[\w-]+(="[^"]*")?)*\s+(on\w+=|href="javascript:)/i;

test.each(['ROBOT', 'TEXT', 'HTML', 'REST', 'MARKDOWN'])('any %s text gives HTML that runs nothing', async (format) => {
  const toHtml = createFormatter({ doc: '', format, keywords: [{ name: 'Own' }] });
  const show = (text: string) => {
    splitSections(text);
    const html = safeHtml(toHtml(text));
    expect(html).not.toMatch(ACTIVE);
    return [html, htmlToText(html)];
  };
  expect(await findFaults(samplesOf(jumbleOf(PIECES, 20), 300), show)).toEqual([]);
});
