import type { EventListener, SuiteNode, Timestamp } from '../events';
import type { StatisticsOptions } from '../statistics/statistics';
import type { ResultStore } from '../store/result-store';
import { isSettled } from '../suite-teardown';

/** Receives a file's text piece by piece. A piece never ends inside a character. */
export type ChunkSink = (chunk: string) => void;

export interface ResultWriter {
  readonly add: EventListener;
  /** Writes the statistics and errors. `result` needs only the suites, tests and errors of what was added. */
  finish(result: ResultStore): void;
}

export interface WriterOptions extends StatisticsOptions {
  /** When the file was made. */
  readonly generated: Timestamp;
  /** Write XML as Robot Framework 6 did. */
  readonly legacyOutput?: boolean;
}

/** Text is passed on in pieces of about this many characters. */
export const CHUNK_LENGTH = 32_768;

/** Readers tell by the first word whether failed suite teardowns have been applied to the tests. */
export function generatorOf(root: SuiteNode): string {
  return `${isSettled(root) ? 'Rebot' : 'Robot'} 7.4.2 (Robopad)`;
}
