/** What Python costs `robopad run`: starting it, and calling a keyword with and without shared data. */
import { type Figure, median, repeat } from './figures';
import { ROBOPAD_RUN, timeProcess } from './processes';

const OPTIONS = ['--output', 'NONE', '--log', 'NONE', '--report', 'NONE', '--quiet'];

async function secondsFor(calls: number, held: number): Promise<number> {
  const variables = ['--variable', `N:${calls}`, '--variable', `HELD:${held}`];
  const suite = 'tools/bench/workloads/python.robot';
  return median(await repeat(3, () => timeProcess([...ROBOPAD_RUN, ...OPTIONS, ...variables, suite])));
}

export async function* measure(): AsyncGenerator<Figure> {
  yield { label: 'a run with a Python library', value: await secondsFor(0, 0), unit: 's' };
  for (const [calls, held] of [
    [20_000, 0],
    [2000, 5000],
  ] as const) {
    const seconds = (await secondsFor(calls, held)) - (await secondsFor(0, held));
    yield { label: `a call, with ${held} shared dictionaries`, value: (seconds / calls) * 1000, unit: 'ms' };
  }
}
