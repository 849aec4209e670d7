import { sorted } from '../../values/compare';
import { Declined } from '../../values/declined';
import { PyError } from '../../values/errors';
import { isInteger } from '../../values/expect';
import { toList } from '../../values/iterate';
import { integerRatio } from '../../values/numbers/floats';
import { binary } from '../../values/operators';
import type { Value } from '../../values/value';
import { type Members, PyModule } from '../module';
import { Counter } from './counter';
import { addRatios, multiplyRatios, type Ratio, ratioSquareRoot, ratioToFloat, sumRatios } from './ratio';
import { declineOptions } from './unsupported';

export function createStatistics(): PyModule {
  return new PyModule('statistics', {
    inPython: {
      'mean(data)': (data) => {
        const items = atLeast(1, data, 'mean requires at least one data point');
        return inTypeOf(items, mean(items.map(exactly)));
      },
      'median(data)': (data) => {
        const [low, high, isEven] = middle(data);
        return isEven ? binary('/', binary('+', low, high), 2n) : low;
      },
      'median_low(data)': (data) => middle(data)[0],
      'median_high(data)': (data) => middle(data)[1],
      'mode(data)': (data) =>
        new Counter().count(atLeast(1, data, 'no mode for empty data')).mostCommon()[0]?.[0] ?? null,
      ...spread('variance', 'xbar', 1, inTypeOf),
      ...spread('pvariance', 'mu', 0, inTypeOf),
      ...spread('stdev', 'xbar', 1, (_, variance) => ratioSquareRoot(variance)),
      ...spread('pstdev', 'mu', 0, (_, variance) => ratioSquareRoot(variance)),
    },
  });
}

function spread(
  name: string,
  centre: string,
  lost: 0 | 1,
  finish: (items: Value[], variance: Ratio) => Value,
): Members {
  return {
    [`${name}(data, ${centre}?)`]: (data, given?) => {
      declineOptions(`statistics.${name}`, { [centre]: given });
      const items = atLeast(1 + lost, data, `${name} requires at least ${lost ? 'two data points' : 'one data point'}`);
      const ratios = items.map(exactly);
      const offset = multiplyRatios(mean(ratios), [-1n, 1n]);
      const squares = ratios.map((ratio) => addRatios(ratio, offset)).map((ratio) => multiplyRatios(ratio, ratio));
      return finish(items, multiplyRatios(sumRatios(squares), [1n, BigInt(items.length - lost)]));
    },
  };
}

function atLeast(count: number, data: Value, refusal: string): Value[] {
  const items = toList(data);
  if (items.length < count) throw new PyError('StatisticsError', refusal);
  return items;
}

function middle(data: Value): [low: Value, high: Value, isEven: boolean] {
  const items = sorted(atLeast(1, data, 'no median for empty data'));
  return [items[(items.length - 1) >> 1] ?? null, items[items.length >> 1] ?? null, items.length % 2 === 0];
}

function exactly(value: Value): Ratio {
  if (isInteger(value)) return [BigInt(value), 1n];
  if (typeof value === 'number' && Number.isFinite(value)) return integerRatio(value);
  throw new Declined("'statistics' with other values than integers and finite floats");
}

function mean(ratios: readonly Ratio[]): Ratio {
  return multiplyRatios(sumRatios(ratios), [1n, BigInt(ratios.length)]);
}

/** A whole result of whole numbers stays an integer. */
function inTypeOf(items: readonly Value[], result: Ratio): Value {
  return result[1] === 1n && items.every(isInteger) ? result[0] : ratioToFloat(result);
}
