import { type InstrumentChoice, Instruments } from '../../engine/debugging/instruments';
import type { OutputLine } from '../../engine/debugging/protocol';
import type { Clock } from '../../engine/host';
import type { PageLine } from './page-line';

/** A log point in a loop makes more lines between two breaths than anyone could read. The latest are kept. */
const MAX_LINES_AT_ONCE = 500;
const MAX_LINE_LENGTH = 10_000;

/** A run's debugger and recorder, connected to the page. */
export function connectInstruments(choice: InstrumentChoice, clock: Clock, page: PageLine): Instruments {
  let lines: OutputLine[] = [];
  const instruments = new Instruments(
    choice,
    { clock, listener: page.events.add },
    {
      exchange: (report) => page.request({ kind: 'paused', report }),
      record: (batch) => page.post({ kind: 'recording', batch }, [batch.numbers.buffer]),
      output({ kind, text }): void {
        lines.push({ kind, text: text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text });
        if (lines.length >= 2 * MAX_LINES_AT_ONCE) lines = lines.slice(-MAX_LINES_AT_ONCE);
      },
    },
  );
  page.onFlush = () => {
    instruments.flush();
    if (lines.length > 0) page.post({ kind: 'output', lines });
    lines = [];
  };
  return instruments;
}
