/** The whole `robopad run` process, writing output.xml, beside Robot Framework. */
import { findBaseline } from './baseline';
import { type Figure, median, repeat } from './figures';
import { type CommandLine, ROBOPAD_RUN, timeProcess, weighProcess } from './processes';
import { argumentsFor, type WorkloadName } from './workloads';

const WORKLOADS: readonly { name: WorkloadName; speedUp: number; boundsMemory?: boolean }[] = [
  { name: 'hello', speedUp: 1 },
  { name: 'keywords', speedUp: 30, boundsMemory: true },
  { name: 'expressions', speedUp: 30, boundsMemory: true },
  { name: 'libraries', speedUp: 20 },
  { name: 'wide', speedUp: 10 },
];

export async function* measure(): AsyncGenerator<Figure> {
  const baseline = findBaseline();
  console.log(`  Robot Framework: ${baseline.description}`);
  for (const { name, speedUp, boundsMemory } of WORKLOADS) {
    const command: CommandLine = [...ROBOPAD_RUN, ...argumentsFor(name)];
    const tenfold: CommandLine = [...ROBOPAD_RUN, ...argumentsFor(name, 10)];
    const rounds = await repeat(3, async () => ({
      robot: baseline.secondsFor(name),
      own: await repeat(5, () => timeProcess(command)),
    }));
    const seconds = median(rounds.flatMap(({ own }) => own));
    const robotSeconds = median(rounds.map(({ robot }) => robot));
    const megabytes = await weighProcess(command);
    const tenfoldSeconds = median(await repeat(3, () => timeProcess(tenfold)));
    yield { label: `${name}: time`, value: seconds, unit: 's' };
    yield { label: `${name}: Robot Framework's time`, value: robotSeconds, unit: 's' };
    yield {
      label: `${name}: speed beside Robot Framework`,
      value: robotSeconds / seconds,
      unit: '×',
      atLeast: speedUp,
    };
    yield {
      label: `${name}: memory`,
      value: megabytes,
      unit: 'MB',
      atMost: boundsMemory ? await baseline.megabytesFor(name) : undefined,
    };
    yield { label: `${name}: time at ten times the size`, value: tenfoldSeconds / seconds, unit: '×', atMost: 12 };
  }
}
