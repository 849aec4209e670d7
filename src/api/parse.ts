import { languagesFromOptions } from '../engine/building/languages';
import { parse as parseSource } from '../syntax/parse';
import type { ParsedFile } from './parsed-file';
import { toStatement } from './statements';

export interface ParseOptions {
  /** `suite` by default. */
  readonly kind?: 'suite' | 'init' | 'resource';
  /** Names or codes of built-in languages, as `--language` takes them. */
  readonly languages?: readonly string[];
}

const KINDS = ['suite', 'init', 'resource'];

/** Any text gives a tree: what is wrong with it is in `problems` and in the `errors` of its statements. */
export function parse(text: string, { kind = 'suite', languages = [] }: ParseOptions = {}): ParsedFile {
  if (typeof text !== 'string') throw new TypeError("'parse' takes the text of a file as a string.");
  if (!KINDS.includes(kind)) throw new TypeError(`Unknown kind '${kind}'. Expected one of ${KINDS.join(', ')}.`);
  const { tokens, sections, problems } = parseSource(text, { kind, languages: languagesFromOptions(languages) });
  return {
    tokens: [...tokens],
    sections: sections.map(({ kind, header, body }) => ({ kind, line: header.line, body: body.map(toStatement) })),
    problems: problems.map(({ severity, message, token: { line, column } }) => ({ severity, message, line, column })),
  };
}
