import type { MessageLevel, Status } from './events';

/** A status or level is kept in typed arrays as its position here. */
export const STATUSES: readonly Status[] = ['PASS', 'FAIL', 'SKIP', 'NOT RUN'];

/** From the least to the most severe. */
export const MESSAGE_LEVELS: readonly MessageLevel[] = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FAIL', 'SKIP'];

/** Added to the code of a message's level. */
export const HTML_FLAG = 8;
