/** What follows a run in the page, where no result files are written. */
import type { RunRequest } from '../../engine/execute';
import type { RunOptions } from '../../engine/options/run-options';
import type { PythonSession } from '../../extensions/python/session';
import type { EventListener, ResultEvent } from '../../results/events';
import { transferablesOf } from '../../results/transfer/batch';
import { BatchEncoder } from '../../results/transfer/batch-encoder';
import type { PageLine } from './page-line';

/** With pre-Rebot modifiers the events are also kept here, and the page gets the modified result after the live one. */
export function resultStage(
  { preRebotModifiers, runEmptySuite }: RunOptions,
  python: PythonSession,
  page: PageLine,
  listener: EventListener,
): Pick<RunRequest, 'listener' | 'writeResults'> {
  if (preRebotModifiers.length === 0) return { listener, writeResults: (announce) => announce('Output', undefined) };
  const events: ResultEvent[] = [];
  return {
    listener(event): void {
      events.push(event);
      listener(event);
    },
    async writeResults(announce): Promise<void> {
      await announce('Output', undefined);
      const { modifyResult } = await python.start();
      const encoder = new BatchEncoder();
      const replay = modifyResult((add) => events.forEach(add), preRebotModifiers, runEmptySuite);
      replay((event) => encoder.add(event));
      const batch = encoder.take();
      page.flush();
      page.post({ kind: 'modified', batch }, transferablesOf(batch));
    },
  };
}
