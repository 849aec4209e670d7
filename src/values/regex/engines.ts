import { PyError } from '../errors';
import { countUnicodeClasses, withAsciiClasses } from './character-class';
import type { Translation } from './translate';

const MODES = {
  search: (source: string): string => source,
  match: (source: string): string => source,
  fullmatch: (source: string): string => `(?:${source})$`,
  // All that was left at the start cannot still be left after a match that took something.
  nonEmpty: (source: string): string => `(?=(?<rest>[^]*))(?:${source})(?!\\k<rest>)`,
};

export type Mode = keyof typeof MODES;

/** With more of Unicode's classes than this, looking whether a text needs them costs less than compiling them. */
const FEW_CLASSES = 20;
const MAX_CLASSES = 1000;

/** JavaScript's expressions for one pattern, each compiled when it is first needed. */
export class Engines {
  readonly #compiled: Partial<Record<Mode, RegExp>> = {};
  readonly #classCount: number;
  #forAscii: Engines | undefined;

  constructor(private readonly translation: Pick<Translation, 'source' | 'ignoreCase'>) {
    this.#classCount = countUnicodeClasses(translation.source);
  }

  /** These, or quicker ones that do the same to `text`. */
  suiting(text: string): Engines {
    if (this.#classCount <= FEW_CLASSES) return this;
    if (!/[\x80-\uffff]/.test(text)) {
      this.#forAscii ??= new Engines({ ...this.translation, source: withAsciiClasses(this.translation.source) });
      return this.#forAscii;
    }
    if (this.#classCount <= MAX_CLASSES) return this;
    throw new PyError(
      'MemoryError',
      String.raw`The regular expression exceeds the limit of 1,000 uses of \w, \d and their kin (\b counts as four) ` +
        'for a text that is not ASCII. The ASCII flag lifts it.',
    );
  }

  exec(mode: Mode, text: string, from: number): [found: RegExpExecArray | null, engine: RegExp] {
    const { source, ignoreCase } = this.translation;
    try {
      this.#compiled[mode] ??= new RegExp(
        MODES[mode](source),
        `u${mode === 'search' ? 'g' : 'y'}${ignoreCase ? 'i' : ''}`,
      );
      const engine = this.#compiled[mode];
      engine.lastIndex = from;
      return [engine.exec(text), engine];
    } catch {
      // The engine refuses only what is too much for its stack or its compiler.
      throw new PyError(
        'MemoryError',
        'The regular expression is too large, or too complex for a text of this length.',
      );
    }
  }
}
