import type { Example } from './examples';

export interface Found {
  readonly example: Example;
  /** The line of its code that matched, when its description did not. */
  readonly excerpt?: string;
}

/** Those whose title matches come first, then those whose description does, and then those with the words in a line. */
export function searchExamples(examples: readonly Example[], query: string): Found[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const ranked = examples.flatMap((example): (Found & { rank: number })[] => {
    const { title, summary, group, project } = example;
    if (holdsAll(title)) return [{ example, rank: 0 }];
    if (holdsAll(`${title} ${summary} ${group}`)) return [{ example, rank: 1 }];
    const lines = [...project.files.values()].flatMap((content) =>
      typeof content === 'string' ? content.split('\n') : [],
    );
    const excerpt = lines.find(holdsAll)?.trim();
    return excerpt === undefined ? [] : [{ example, excerpt, rank: 2 }];
  });
  return ranked.sort((first, second) => first.rank - second.rank);
}
