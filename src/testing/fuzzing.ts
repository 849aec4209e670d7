/** Seeded inputs for the `fuzz.test.ts` files. `FUZZ_FACTOR=100` makes a hundred times as many. */
import fc from 'fast-check';

const FACTOR = Number(process.env.FUZZ_FACTOR ?? 1);

/** How JavaScript words its own errors, and how it shows a value that was never meant to be shown. */
const INTERNAL_WORDING = new RegExp(
  [
    'RangeError|ReferenceError|URIError|Maximum call stack|BigInt|Invalid (array|typed array|string) length',
    'Invalid (count|time) value|Invalid code point|Invalid regular expression|Cannot (read|set) propert|Cannot destructure',
    String.raw`is not a (function|constructor)|(?<!object|type '[\w.]+'|container or) is not iterable|allocation failed`,
    String.raw`argument must be between|\[object \w+\]|\bundefined\b(?!>| character)`,
  ].join('|'),
);

export function samplesOf<Input>(inputs: fc.Arbitrary<Input>, count: number): Input[] {
  return fc.sample(inputs, { seed: 1, numRuns: count * FACTOR });
}

/** Texts made of these pieces in any order. */
export function jumbleOf(pieces: readonly string[], maxLength = 10): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));
}

/** One of `originals`, with a few stretches replaced by one of `pieces`. */
export function mutationsOf(originals: readonly string[], pieces: readonly string[]): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 0, 1, 2, 5, 40), fc.constantFrom('', ...pieces));
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.constantFrom(...originals), edits).map(([original, chosen]) =>
    chosen.reduce((text, [place, length, piece]) => {
      const start = place % (text.length + 1);
      return text.slice(0, start) + piece + text.slice(start + length);
    }, original),
  );
}

type ErrorClass = abstract new (...parameters: never[]) => Error;

/**
 * The inputs that end in an internal error, each with that error. `attempt` gives the texts that a user would see, or
 * throws one of the `refusals`.
 */
export async function findFaults<Input>(
  inputs: readonly Input[],
  attempt: (input: Input) => readonly string[] | Promise<readonly string[]>,
  refusals: readonly ErrorClass[] = [],
): Promise<[Input, string][]> {
  const faults: [Input, string][] = [];
  for (const input of inputs) {
    let shown: readonly string[] = [];
    try {
      shown = await attempt(input);
    } catch (error) {
      if (error instanceof Error && refusals.some((refusal) => error instanceof refusal)) shown = [error.message];
      else faults.push([input, String(error)]);
    }
    const internal = shown.find((text) => INTERNAL_WORDING.test(text));
    if (internal !== undefined) faults.push([input, internal]);
  }
  return faults;
}
