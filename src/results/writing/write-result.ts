import { replay } from '../store/replay';
import type { ResultStore } from '../store/result-store';
import { toTimestamp } from '../timestamps';
import { JsonWriter } from './json-writer';
import type { ChunkSink, ResultWriter, WriterOptions } from './writer';
import { XmlWriter } from './xml-writer';
import { writeXunit } from './xunit';

export type OutputFormat = 'xml' | 'json';

export function createWriter(format: OutputFormat, sink: ChunkSink, options: Partial<WriterOptions>): ResultWriter {
  const complete = { ...options, generated: options.generated ?? toTimestamp(new Date()) };
  return format === 'json' ? new JsonWriter(sink, complete) : new XmlWriter(sink, complete);
}

/** Writes a store that holds at least its root suite. */
export function writeResult(
  store: ResultStore,
  format: OutputFormat | 'xunit',
  sink: ChunkSink,
  options: Partial<WriterOptions> = {},
): void {
  if (format === 'xunit') {
    writeXunit(store, sink);
    return;
  }
  const writer = createWriter(format, sink, options);
  replay(store, writer.add);
  writer.finish(store);
}
