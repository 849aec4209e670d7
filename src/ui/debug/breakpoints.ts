import { create } from 'zustand';
import { languagesFromOptions } from '../../engine/building/languages';
import type { Breakpoint, DebugSettings } from '../../engine/debugging/protocol';
import { fileKindOf, isRobotData } from '../../language/file-kinds';
import { fromRunPath, type Project, toRunPath } from '../../project/project';
import { movedFiles } from '../../project/project-changes';
import { analysisOptionsOf } from '../editor/analysis/analysis-options';
import { currentProject, useProject } from '../files/project-store';
import { showToast } from '../widgets/toast-store';
import { breakableLine } from './breakable-lines';
import { followLines } from './follow-line';
import { readBreakpoints, saveBreakpoints, type Texts } from './saved-breakpoints';

export type Place = Pick<Breakpoint, 'source' | 'line'>;

const currentText: Texts = (source) => textOf(currentProject(), source);

/** They are at their lines in the text as it is now. */
export const useBreakpoints = create<DebugSettings>(() => readBreakpoints(currentText));

useBreakpoints.subscribe((settings) => saveBreakpoints(settings, currentText));

useProject.subscribe(({ project, generation }, previous) => {
  if (generation !== previous.generation) return useBreakpoints.setState(readBreakpoints(currentText));
  const { breakpoints } = useBreakpoints.getState();
  if (breakpoints.length === 0 || project.files === previous.project.files) return;
  const newPaths = movedFiles(previous.project, project);
  const newSource = (source: string): string => {
    const path = newPaths.get(fromRunPath(source) ?? '');
    return path !== undefined && isRobotData(path) ? toRunPath(path) : source;
  };
  const moved = moveBreakpoints(
    breakpoints,
    (source) => textOf(previous.project, source),
    (source) => textOf(project, newSource(source)),
  );
  useBreakpoints.setState({ breakpoints: moved.map((one) => ({ ...one, source: newSource(one.source) })) });
});

export function textOf({ files }: Project, source: string): string | undefined {
  const content = files.get(fromRunPath(source) ?? '');
  return typeof content === 'string' ? content : undefined;
}

/** From their lines in one version of the files to those in another. */
export function moveBreakpoints(breakpoints: readonly Breakpoint[], from: Texts, to: Texts): Breakpoint[] {
  return [...new Set(breakpoints.map(({ source }) => source))].flatMap((source) => {
    const [before, after] = [from(source), to(source)];
    if (before === undefined || after === undefined) return [];
    const follow = followLines(before, after);
    const byLine = new Map<number, Breakpoint>();
    for (const breakpoint of breakpoints) {
      const line = breakpoint.source === source ? follow(breakpoint.line) : undefined;
      if (line !== undefined) byLine.set(line, { ...breakpoint, line });
    }
    return [...byLine.values()];
  });
}

export function breakpointAt({ source, line }: Place): Breakpoint | undefined {
  return useBreakpoints.getState().breakpoints.find((other) => other.source === source && other.line === line);
}

/** Where a breakpoint that is asked for there goes. The user is told when that is nowhere. */
export function placeBreakpoint(wanted: Place): Place | undefined {
  if (breakpointAt(wanted)) return wanted;
  const { source } = wanted;
  const project = currentProject();
  const options = { kind: fileKindOf(source), languages: languagesFromOptions(analysisOptionsOf(project).languages) };
  const line = isRobotData(source) ? breakableLine(textOf(project, source) ?? '', wanted.line, options) : undefined;
  if (line !== undefined) return { source, line };
  showToast({ message: 'A breakpoint goes on a step of a test or a keyword, or on a setup or a teardown.' });
  return undefined;
}

export function toggleBreakpoint(wanted: Place): void {
  const place = placeBreakpoint(wanted);
  if (place && breakpointAt(place)) removeBreakpoint(place);
  else if (place) setBreakpoint(place);
}

export function setBreakpoint(breakpoint: Breakpoint): void {
  const breakpoints = [...without(breakpoint), breakpoint];
  breakpoints.sort((first, second) => first.source.localeCompare(second.source) || first.line - second.line);
  useBreakpoints.setState({ breakpoints });
}

export function removeBreakpoint(place: Place): void {
  useBreakpoints.setState({ breakpoints: without(place) });
}

function without({ source, line }: Place): Breakpoint[] {
  return useBreakpoints.getState().breakpoints.filter((other) => other.source !== source || other.line !== line);
}
