import { languagesFromOptions } from '../engine/building/languages';
import { parse as parseSource } from '../syntax/parse';
import type { FileKind, SourceFile } from '../syntax/tree';

export interface ParseOptions {
  /** `suite` by default. */
  readonly kind?: FileKind;
  /** Names or codes, as `--language` takes them. */
  readonly languages?: readonly string[];
}

export type ParsedFile = Pick<SourceFile, 'kind' | 'tokens' | 'sections' | 'problems'>;

/** Any text gives a tree: what is wrong with it is in `problems` and in the `errors` of its nodes. */
export function parse(text: string, options: ParseOptions = {}): ParsedFile {
  const languages = languagesFromOptions(options.languages ?? []);
  const { kind, tokens, sections, problems } = parseSource(text, { kind: options.kind, languages });
  return { kind, tokens, sections, problems };
}
