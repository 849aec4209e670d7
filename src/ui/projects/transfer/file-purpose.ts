/** Tells a run's result from a project's file, since both are opened by dropping. */
import { decodeSource } from '../../../syntax/decode';

export type Purpose = 'output' | 'project' | 'source' | 'other';

const HEAD_BYTES = 2048;
const SOURCE_NAME = /\.(robot|resource|py)$/i;
const OUTPUT_NAME = /(^|[/\\])output[^/\\]*\.(xml|json)$/i;
/** A robot's model in URDF has the same root element, but no generator. */
const OUTPUT_START = /<robot\s[^>]*\bgenerat(or|ed)=|^\s*\{\s*"generator"\s*:\s*"(Robot|Rebot)/;

/** A zip with both suites and an output is a result only if the user has shown that they want one. */
export async function purposeOf(file: File, prefersOutput: boolean): Promise<Purpose> {
  if (SOURCE_NAME.test(file.name)) return 'source';
  if (/\.(xml|json)\.gz$/i.test(file.name)) return 'output';
  if (/\.zip$/i.test(file.name)) return purposeOfZip(file, prefersOutput);
  const { text } = decodeSource(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  return /\.(xml|json)$/i.test(file.name) && OUTPUT_START.test(text) ? 'output' : 'other';
}

async function purposeOfZip(zip: File, prefersOutput: boolean): Promise<Purpose> {
  const { listZip } = await import('../../../project/archive/read-zip');
  // Whichever reader then gets the zip says what is wrong with it.
  const names = await listZip(zip).catch(() => []);
  const hasSources = names.some((name) => SOURCE_NAME.test(name));
  const hasOutput = names.some((name) => OUTPUT_NAME.test(name));
  if (hasSources !== hasOutput) return hasOutput ? 'output' : 'project';
  return prefersOutput ? 'output' : 'project';
}
