import lines from './dictionary-1.json';

/**
 * Text that compression may refer to as if it came before the project, which is what makes small links short.
 * Every link of version 1 depends on each byte of it: other text needs another version.
 */
export const DICTIONARY = new TextEncoder().encode(lines.join('\n'));
