import { parseEmbedded } from '../../engine/arguments/embedded';
import { parseSignature } from '../../engine/arguments/signature';
import { completeKeyword } from '../outline/facts';
import type { OutlinedKeyword } from '../outline/outline';
import { framesOf } from './errors';
import type { Keyword, KeywordDeclaration } from './robopad';

/** What `keyword` of the API makes. It checks a declaration at once, so that an error points to its line. */
export class Declared implements Keyword {
  readonly name: string;
  readonly signature: readonly string[];
  readonly facts: OutlinedKeyword;
  readonly run: (args: Record<string, unknown>) => unknown;

  constructor(declaration: KeywordDeclaration<readonly string[]>) {
    const { name, args = [], doc = '', tags = [], run } = { ...declaration };
    if (typeof name !== 'string' || name.trim() === '') throw new TypeError("A keyword needs a 'name'.");
    if (typeof run !== 'function') throw new TypeError(`Keyword '${name}' needs a 'run' function.`);
    if (!isTexts(args) || !isTexts(tags) || typeof doc !== 'string') {
      throw new TypeError(`Keyword '${name}' must have arrays of strings as 'args' and 'tags', and a string as 'doc'.`);
    }
    // The outline passes over an invalid name, and this throws for one.
    parseEmbedded(name);
    const [{ source, line } = { source: '', line: 1 }] = framesOf(new Error());
    this.name = name;
    this.signature = args;
    this.facts = completeKeyword({ name, args: parseSignature(args), doc, tags, source, line });
    this.run = run;
  }
}

export function declareKeyword<Signature extends readonly string[]>(
  declaration: KeywordDeclaration<Signature>,
): Keyword {
  return new Declared(declaration as KeywordDeclaration<readonly string[]>);
}

function isTexts(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}
