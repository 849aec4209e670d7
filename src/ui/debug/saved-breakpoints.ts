/** The open project's breakpoints between visits. They are a setting, so no link or zip can bring a condition to run. */
import * as v from 'valibot';
import type { DebugSettings } from '../../engine/debugging/protocol';
import { readProjectSetting, writeProjectSetting } from '../projects/project-settings';
import { linesOf, nearestLine } from './follow-line';

const SETTING = 'breakpoints';
const VERSION = 1;

const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(VERSION),
    pausesAtFailures: v.boolean(),
    breakpoints: v.array(
      v.object({
        source: v.string(),
        line: v.pipe(v.number(), v.integer(), v.minValue(1)),
        text: v.string(),
        condition: v.optional(v.string()),
        message: v.optional(v.string()),
      }),
    ),
  }),
);

export type Texts = (source: string) => string | undefined;

/** A file may have changed meanwhile, so each breakpoint goes to the nearest line that has its text, if any has. */
export function readBreakpoints(texts: Texts): DebugSettings {
  const parsed = v.safeParse(Stored, readProjectSetting(SETTING));
  if (!parsed.success) return { breakpoints: [], pausesAtFailures: true };
  const linesIn = lineReader(texts);
  const found = parsed.output.breakpoints.flatMap(({ text, ...breakpoint }) => {
    const line = nearestLine(linesIn(breakpoint.source), text, breakpoint.line);
    return line === undefined ? [] : [[`${line}:${breakpoint.source}`, { ...breakpoint, line }] as const];
  });
  return { breakpoints: [...new Map(found).values()], pausesAtFailures: parsed.output.pausesAtFailures };
}

export function saveBreakpoints({ breakpoints, pausesAtFailures }: DebugSettings, texts: Texts): void {
  const linesIn = lineReader(texts);
  const stored = {
    version: VERSION,
    pausesAtFailures,
    breakpoints: breakpoints.map((one) => ({ ...one, text: linesIn(one.source)[one.line - 1] ?? '' })),
  };
  writeProjectSetting(SETTING, breakpoints.length === 0 && pausesAtFailures ? undefined : JSON.stringify(stored));
}

function lineReader(texts: Texts): (source: string) => readonly string[] {
  const read = new Map<string, readonly string[]>();
  return (source) => {
    const lines = read.get(source) ?? linesOf(texts(source) ?? '');
    read.set(source, lines);
    return lines;
  };
}
