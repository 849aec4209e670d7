import { type CommandLine, isOnPath, timeProcess, weighProcess } from './processes';
import { argumentsFor, type WorkloadName } from './workloads';

export interface Baseline {
  readonly description: string;
  /** One measurement. A computer's speed varies, so it is taken between those that it is compared with. */
  secondsFor(workload: WorkloadName): number;
  megabytesFor(workload: WorkloadName): Promise<number>;
}

/** Robot Framework 7.4.2 on CPython 3.13, two cores, median of three. */
const RECORDED: Readonly<Record<WorkloadName, { seconds: number; megabytes: number }>> = {
  hello: { seconds: 0.25, megabytes: 36 },
  keywords: { seconds: 29.9, megabytes: 151 },
  expressions: { seconds: 28.5, megabytes: 189 },
  libraries: { seconds: 9.5, megabytes: 74 },
  wide: { seconds: 6.9, megabytes: 48 },
};

const CALIBRATION: CommandLine = ['python3', '-c', 'print(sum(i * i % 7 for i in range(30_000_000)))'];
/** On CPython 3.11, beside the recorded figures. */
const CALIBRATION_SECONDS = 1.72;

export function findBaseline(): Baseline {
  if (isOnPath('robot')) {
    return {
      description: 'the robot command on PATH',
      secondsFor: (workload) => timeProcess(['robot', ...argumentsFor(workload)]),
      megabytesFor: (workload) => weighProcess(['robot', ...argumentsFor(workload)]),
    };
  }
  const calibrates = isOnPath('python3');
  return {
    description: `recorded figures, ${calibrates ? 'scaled by a loop in python3' : 'not scaled, as there is no python3'}`,
    secondsFor: (workload) =>
      RECORDED[workload].seconds * (calibrates ? timeProcess(CALIBRATION) / CALIBRATION_SECONDS : 1),
    megabytesFor: async (workload) => RECORDED[workload].megabytes,
  };
}
