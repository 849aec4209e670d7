import { findSetting } from '../../syntax/definitions';
import type { Language } from '../../syntax/languages';
import { parse } from '../../syntax/parse';
import { normalizeName } from '../../text/normalize';

const NAME = 'From The Console';

/** The suite with one more test after its last, and the line where that begins. */
export function withTest(
  text: string,
  steps: readonly string[],
  languages: readonly Language[] = [],
): { text: string; line: number } {
  const { sections } = parse(text, { languages });
  const testSections = sections.flatMap((section) =>
    section.kind === 'tests' || section.kind === 'tasks' ? section : [],
  );
  const taken = new Set(testSections.flatMap(({ body }) => body.map(({ name }) => normalizeName(name.text))));
  let name = NAME;
  for (let count = 2; taken.has(normalizeName(name)); count++) name = `${NAME} ${count}`;
  const settings = sections.flatMap((section) => (section.kind === 'settings' ? section.body : []));
  const body = [...(findSetting(settings, 'Test Template') ? ['[Template]    NONE'] : []), ...steps];

  const lines = text.split(/\r\n|\r|\n/);
  const last = testSections.at(-1);
  let end = ((last && sections[sections.indexOf(last) + 1]?.header.line) ?? lines.length + 1) - 1;
  while (end > 0 && lines[end - 1]?.trim() === '') end--;
  const lead = [...(end === 0 || end === last?.header.line ? [] : ['']), ...(last ? [] : ['*** Test Cases ***'])];
  const added = [...lead, name, ...body.flatMap((step) => step.split('\n')).map((line) => `    ${line}`)];
  const rest = end < lines.length ? lines.slice(end) : [''];
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  return { text: [...lines.slice(0, end), ...added, ...rest].join(lineEnd), line: end + lead.length + 1 };
}
