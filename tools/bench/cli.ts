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
  const baseline = await findBaseline();
  console.log(`  Robot Framework: ${baseline.description}`);
  for (const { name, speedUp, boundsMemory } of WORKLOADS) {
    const robot = await baseline.costOf(name);
    const command: CommandLine = [...ROBOPAD_RUN, ...argumentsFor(name)];
    const tenfold: CommandLine = [...ROBOPAD_RUN, ...argumentsFor(name, 10)];
    const seconds = median(await repeat(7, () => timeProcess(command)));
    const megabytes = await weighProcess(command);
    const tenfoldSeconds = median(await repeat(3, () => timeProcess(tenfold)));
    yield { label: `${name}: time`, value: seconds, unit: 's' };
    yield {
      label: `${name}: speed beside Robot Framework`,
      value: robot.seconds / seconds,
      unit: '×',
      atLeast: speedUp,
    };
    yield {
      label: `${name}: memory`,
      value: megabytes,
      unit: 'MB',
      atMost: boundsMemory ? robot.megabytes : undefined,
    };
    yield { label: `${name}: time at ten times the size`, value: tenfoldSeconds / seconds, unit: '×', atMost: 12 };
  }
}
