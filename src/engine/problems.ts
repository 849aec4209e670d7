import type { Problem } from './model';

type Place = Pick<Problem, 'source' | 'line'>;

export function inFile({ source, line }: Place, message: string): string {
  return `Error in file '${source ?? '<unknown>'}'${line === undefined ? '' : ` on line ${line}`}: ${message}`;
}

export function problemAt({ source, line }: Place, level: Problem['level'], message: string): Problem {
  return { level, text: inFile({ source, line }, message), source, line };
}
