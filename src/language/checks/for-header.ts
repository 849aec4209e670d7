import { splitWords } from './finding';

const PYTHON_NAME = /^(\p{L}[\p{L}\d_]*),?$/u;

/** The cells that follow FOR, from a header with the wrong case or spacing, or one that is written as in Python. */
export function forHeader(text: string): string[] | undefined {
  const match = /\sin(?:\s+(range|enumerate|zip))?\s/i.exec(text);
  if (!match) return undefined;
  const written = splitWords(text.slice(0, match.index));
  const variables = written.map((word) => asVariable('$', word));
  const values = text
    .slice(match.index + match[0].length)
    .replace(/:$/, '')
    .trim();
  const limits = /^range\(([^()]+)\)$/.exec(values)?.[1]?.split(',');
  if (limits) return [...variables, 'IN RANGE', ...limits.map((limit) => asVariable('$', limit.trim()))];
  const flavor = match[1] ? `IN ${match[1].toUpperCase()}` : 'IN';
  const cells = /\s{2}/.test(values) ? values.split(/\s{2,}/) : splitWords(values);
  const isPython = flavor === 'IN' && cells.length === 1 && written.every((word) => PYTHON_NAME.test(word));
  return [...variables, flavor, ...(isPython ? [asVariable('@', values)] : cells)];
}

function asVariable(identifier: '$' | '@', word: string): string {
  return word.replace(PYTHON_NAME, (_, name: string) => `${identifier}{${name}}`);
}
