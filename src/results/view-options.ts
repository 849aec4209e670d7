import type { MessageLevel } from './events';
import type { StatisticsOptions } from './statistics/statistics';

/** The options of a run, or of Rebot, that say how the log and the report show a result. */
export interface ViewOptions extends StatisticsOptions {
  /** The least level of message that the log shows at first. */
  readonly visibleLogLevel?: MessageLevel | 'NONE' | undefined;
  /** Values of `--expandkeywords`. */
  readonly expandKeywords?: readonly string[];
}

/** Leaves out all other options of a run, which may hold variables and so must not travel with a result. */
export function viewOptionsOf(options: ViewOptions): ViewOptions {
  const { suiteStatLevel, tagStatInclude, tagStatExclude, tagStatCombine, tagDoc, tagStatLink } = options;
  const { visibleLogLevel, expandKeywords } = options;
  const statistics = { suiteStatLevel, tagStatInclude, tagStatExclude, tagStatCombine, tagDoc, tagStatLink };
  return { ...statistics, visibleLogLevel, expandKeywords };
}
