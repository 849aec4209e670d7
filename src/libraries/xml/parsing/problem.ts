import { textLength } from '../../../values/code-points';

export const INVALID_TOKEN = 'not well-formed (invalid token)';

/** Why a document is not well-formed, in the words of expat, the parser that Python uses. */
export class Malformed extends Error {
  /** `offset` is left out by code that does not know the place. */
  constructor(
    problem: string,
    readonly offset?: number,
  ) {
    super(problem);
  }
}

export function describeAt(problem: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `${problem}: line ${lines.length}, column ${textLength(lines.at(-1) ?? '')}`;
}
