import { MersenneTwister } from '../../expressions/modules/mersenne-twister';
import { withMetadata } from '../../results/metadata';
import type { Suite } from '../model';
import type { RunOptions } from '../options/run-options';

const DESCRIPTIONS = { all: 'Suites and tests', suites: 'Suites', tests: 'Tests' } as const;

/** A given seed gives the same order as in Robot Framework, because the generator and the shuffle are Python's. */
export function randomized(
  root: Suite,
  { randomize, randomSeed }: Pick<RunOptions, 'randomize' | 'randomSeed'>,
): Suite {
  if (randomize === 'none') return root;
  const seed = BigInt(randomSeed ?? Math.floor(Math.random() * Number.MAX_SAFE_INTEGER));
  const generator = new MersenneTwister(seed);

  function shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const chosen = Number(generator.below(BigInt(last + 1)));
      [result[last], result[chosen]] = [result[chosen] as Item, result[last] as Item];
    }
    return result;
  }

  function shuffle(suite: Suite): Suite {
    const suites = randomize === 'tests' ? suite.suites : shuffled(suite.suites);
    const tests = randomize === 'suites' ? suite.tests : shuffled(suite.tests);
    return { ...suite, tests, suites: suites.map(shuffle) };
  }

  const metadata = withMetadata(root.metadata, [['Randomized', `${DESCRIPTIONS[randomize]} (seed ${seed})`]]);
  return { ...shuffle(root), metadata };
}
