/** Cuts a course's Markdown files at their front matter and headings. */
import MarkdownIt from 'markdown-it';
import type { LessonText, Mistake } from '../course';

export interface MarkdownFile {
  /** The YAML between the `---` lines at the top, which starts on line 2. */
  readonly frontMatter: string;
  readonly title: string | undefined;
  /** What comes before the first heading that `isPart` accepts. */
  readonly lead: string;
  readonly parts: readonly Part[];
}

interface Part {
  readonly heading: string;
  readonly line: number;
  readonly text: string;
}

const FRONT_MATTER = /^(\s*)---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;

export function cutMarkdown(text: string, isPart: (heading: string) => boolean = () => false): MarkdownFile {
  const [whole = '', blank = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  // Blanked and not cut off, so that lines keep their numbers.
  const body = whole.replace(/[^\n]/g, '') + text.slice(whole.length);
  const lines = body.split('\n');
  const tokens = new MarkdownIt().parse(body, {});
  const headings = tokens.flatMap(({ type, tag, level, map }, index) =>
    type === 'heading_open' && level === 0 && map
      ? [{ tag, from: map[0], to: map[1], heading: (tokens[index + 1]?.content ?? '').replace(/\s+/g, ' ').trim() }]
      : [],
  );
  const cuts = headings.filter(({ tag, heading }) => tag === 'h2' && isPart(heading));
  const title = headings.find(({ tag }) => tag === 'h1');
  if (title) lines.fill('', title.from, title.to);
  const between = (from: number, to: number | undefined): string =>
    lines.slice(from, to).join('\n').replace(/^\n+/, '').trimEnd();
  return {
    frontMatter: blank + yaml,
    title: title?.heading || undefined,
    lead: between(0, cuts[0]?.from),
    parts: cuts.map(({ heading, from, to }, index) => ({
      heading,
      line: from + 1,
      text: between(to, cuts[index + 1]?.from),
    })),
  };
}

export const NO_TITLE = "The title is missing. Add a line such as '# Variables'.";

const LESSON_PARTS = { task: /^task:?$/i, hint: /^hints?( \d+)?:?$/i, afterwards: /^afterwards:?$/i };

export function readLessonText(
  path: string,
  text: string,
  mistakes: Mistake[],
): LessonText & Pick<MarkdownFile, 'frontMatter'> {
  const file = cutMarkdown(text, (heading) => Object.values(LESSON_PARTS).some((name) => name.test(heading)));
  const textsOf = (name: RegExp): string[] =>
    file.parts.filter(({ heading }) => name.test(heading)).map((part) => part.text);
  const tasks = textsOf(LESSON_PARTS.task);
  if (file.title === undefined) mistakes.push({ path, message: NO_TITLE });
  if (tasks.length === 0)
    mistakes.push({ path, message: "The task is missing. Add a '## Task' heading, and say under it what to do." });
  for (const { heading, line } of file.parts.filter((part) => part.text === ''))
    mistakes.push({ path, line, message: `There is nothing under '## ${heading}'.` });
  return {
    frontMatter: file.frontMatter,
    title: file.title ?? '',
    explanation: file.lead,
    task: tasks.join('\n\n'),
    hints: textsOf(LESSON_PARTS.hint),
    afterwards: textsOf(LESSON_PARTS.afterwards).join('\n\n'),
  };
}
