/** What Robot Framework takes: measured when `robot` is on PATH, and otherwise recorded and scaled to this computer. */
import { median, repeat } from './figures';
import { type CommandLine, isOnPath, timeProcess, weighProcess } from './processes';
import { argumentsFor, type WorkloadName } from './workloads';

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

export interface Baseline {
  readonly description: string;
  costOf(workload: WorkloadName): Promise<Cost>;
}

/** Robot Framework 7.4.2 on CPython 3.13, two cores, median of three. */
const RECORDED: Readonly<Record<WorkloadName, Cost>> = {
  hello: { seconds: 0.25, megabytes: 36 },
  keywords: { seconds: 29.9, megabytes: 151 },
  expressions: { seconds: 28.5, megabytes: 189 },
  libraries: { seconds: 9.5, megabytes: 74 },
  wide: { seconds: 6.9, megabytes: 48 },
};

const CALIBRATION: CommandLine = ['python3', '-c', 'print(sum(i * i % 7 for i in range(30_000_000)))'];
/** On CPython 3.11, beside the recorded figures. */
const CALIBRATION_SECONDS = 1.72;

export async function findBaseline(): Promise<Baseline> {
  if (isOnPath('robot')) {
    return {
      description: 'the robot command on PATH',
      async costOf(workload) {
        const command: CommandLine = ['robot', ...argumentsFor(workload)];
        return { seconds: median(await repeat(3, () => timeProcess(command))), megabytes: await weighProcess(command) };
      },
    };
  }
  const seconds = isOnPath('python3') ? median(await repeat(3, () => timeProcess(CALIBRATION))) : undefined;
  const scale = (seconds ?? CALIBRATION_SECONDS) / CALIBRATION_SECONDS;
  const scaling = seconds
    ? `scaled by ${scale.toFixed(2)} (the calibration took ${seconds.toFixed(2)} s)`
    : 'not scaled, as there is no python3 to calibrate with';
  return {
    description: `recorded figures, ${scaling}`,
    costOf: async (workload) => ({ ...RECORDED[workload], seconds: RECORDED[workload].seconds * scale }),
  };
}
