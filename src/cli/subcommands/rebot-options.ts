import { COLOR_OPTIONS, type ColorOptions, DEFAULT_COLOR_OPTIONS } from '../../engine/options/console-options';
import { type Command, type Conversion, flag, type Option, single } from '../../engine/options/option';
import { DEFAULT_OUTPUT_OPTIONS, OUTPUT_OPTIONS, type OutputOptions } from '../../engine/options/output-options';
import { PYTHON_PATH_OPTION } from '../../engine/options/run-options';
import { DEFAULT_SUITE_OPTIONS, SUITE_OPTIONS, type SuiteOptions } from '../../engine/options/suite-options';
import type { Timestamp } from '../../results/events';
import { parseTimestamp } from '../../results/timestamps';
import { ARGUMENT_FILE_OPTION, INFORMATION_OPTIONS, type InformationOptions, type OptionGroups } from '../help';

export interface RebotOptions extends SuiteOptions, OutputOptions, ColorOptions, InformationOptions {
  readonly merge: boolean;
  readonly processEmptySuite: boolean;
  readonly startTime: Timestamp | undefined;
  readonly endTime: Timestamp | undefined;
  readonly pythonPath: readonly string[];
}

const asTimestamp: Conversion<Timestamp> = (text, reject) =>
  parseTimestamp(text) ?? reject(`Invalid timestamp '${text}'.`);

const PROCESSING_OPTIONS: readonly Option<RebotOptions>[] = [
  flag('merge', { name: 'merge', short: 'R', help: 'Let later outputs replace and add to the tests of the first.' }),
  flag('processEmptySuite', { name: 'processemptysuite', help: 'Carry on when no test is selected.' }),
  single(
    'startTime',
    {
      name: 'starttime',
      placeholder: 'timestamp',
      help: 'When the top-level suite started, as in 2026-12-20 06:04:15.',
    },
    asTimestamp,
  ),
  single(
    'endTime',
    { name: 'endtime', placeholder: 'timestamp', help: 'When the top-level suite ended.' },
    asTimestamp,
  ),
];

const GENERAL_OPTIONS = [...COLOR_OPTIONS, PYTHON_PATH_OPTION, ...INFORMATION_OPTIONS];

export const REBOT_COMMAND: Command<RebotOptions> = {
  table: [...PROCESSING_OPTIONS, ...SUITE_OPTIONS, ...OUTPUT_OPTIONS, ...GENERAL_OPTIONS],
  defaults: {
    ...DEFAULT_SUITE_OPTIONS,
    ...DEFAULT_OUTPUT_OPTIONS,
    ...DEFAULT_COLOR_OPTIONS,
    output: undefined,
    logLevel: 'TRACE',
    merge: false,
    processEmptySuite: false,
    startTime: undefined,
    endTime: undefined,
    pythonPath: [],
  },
  environmentVariable: 'REBOT_OPTIONS',
};

export const REBOT_OPTION_GROUPS: OptionGroups = {
  Processing: PROCESSING_OPTIONS,
  'Naming and selecting': SUITE_OPTIONS,
  'Result files': OUTPUT_OPTIONS,
  General: [ARGUMENT_FILE_OPTION, ...GENERAL_OPTIONS],
};
