import { create } from 'zustand';
import { languagesFromOptions } from '../../engine/building/languages';
import type { Breakpoint, DebugSettings } from '../../engine/debugging/protocol';
import { fileKindOf, isRobotData } from '../../language/file-kinds';
import { fromRunPath, type Project, toRunPath } from '../../project/project';
import { movedFiles } from '../../project/project-changes';
import { analysisOptionsOf } from '../editor/analysis/analysis-options';
import { currentProject, useProject } from '../files/project-store';
import { openDialog } from '../layout/layout-store';
import { showToast } from '../widgets/toast-store';
import { breakableLine } from './breakable-lines';
import { followLines } from './follow-line';
import { readBreakpoints, saveBreakpoints, type Texts } from './saved-breakpoints';

export type Place = Pick<Breakpoint, 'source' | 'line'>;

const currentText: Texts = (source) => textOf(currentProject(), source);

/** They are at their lines in the text as it is now. */
export const useBreakpoints = create<DebugSettings>(() => readBreakpoints(currentText));

useBreakpoints.subscribe((settings) => saveBreakpoints(settings, currentText));

/** The breakpoints of deleted files, which come back when Undo or the history brings back the same text. */
const deleted = new Map<string, { readonly text: string | undefined; readonly breakpoints: readonly Breakpoint[] }>();

useProject.subscribe(({ project, generation }, previous) => {
  if (generation !== previous.generation) {
    deleted.clear();
    useBreakpoints.setState(readBreakpoints(currentText));
  } else if (project.files !== previous.project.files) followFiles(previous.project, project);
});

function followFiles(before: Project, after: Project): void {
  const { breakpoints } = useBreakpoints.getState();
  const restored = takeRestored(after);
  if (breakpoints.length + restored.length === 0) return;
  const newPaths = movedFiles(before, after);
  const newSource = (source: string): string => {
    const path = newPaths.get(fromRunPath(source) ?? '');
    return path !== undefined && isRobotData(path) ? toRunPath(path) : source;
  };
  const oldText: Texts = (source) => textOf(before, source);
  const newText: Texts = (source) => textOf(after, newSource(source));
  for (const source of sourcesOf(breakpoints)) {
    if (newText(source) !== undefined) continue;
    deleted.set(source, { text: oldText(source), breakpoints: breakpoints.filter((one) => one.source === source) });
  }
  const moved = moveBreakpoints(breakpoints, oldText, newText).map((one) => ({
    ...one,
    source: newSource(one.source),
  }));
  const taken = sourcesOf(moved);
  useBreakpoints.setState({ breakpoints: inOrder([...moved, ...restored.filter(({ source }) => !taken.has(source))]) });
}

function takeRestored(project: Project): Breakpoint[] {
  const restored = [...deleted].filter(([source, { text }]) => textOf(project, source) === text);
  for (const [source] of restored) deleted.delete(source);
  return restored.flatMap(([, { breakpoints }]) => breakpoints);
}

function sourcesOf(breakpoints: readonly Breakpoint[]): Set<string> {
  return new Set(breakpoints.map(({ source }) => source));
}

function inOrder(breakpoints: readonly Breakpoint[]): Breakpoint[] {
  return breakpoints.toSorted((first, second) => first.source.localeCompare(second.source) || first.line - second.line);
}

export function textOf({ files }: Project, source: string): string | undefined {
  const content = files.get(fromRunPath(source) ?? '');
  return typeof content === 'string' ? content : undefined;
}

/** From their lines in one version of the files to those in another. */
export function moveBreakpoints(breakpoints: readonly Breakpoint[], from: Texts, to: Texts): Breakpoint[] {
  return [...sourcesOf(breakpoints)].flatMap((source) => {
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
function placeBreakpoint(wanted: Place): Place | undefined {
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

/** Opens the dialog for a condition or a log message. */
export function editBreakpoint(wanted: Place): void {
  const place = placeBreakpoint(wanted);
  if (place) openDialog({ kind: 'breakpoint', ...place });
}

export function setBreakpoint(breakpoint: Breakpoint): void {
  useBreakpoints.setState({ breakpoints: inOrder([...without(breakpoint), breakpoint]) });
}

export function removeBreakpoint(place: Place): void {
  useBreakpoints.setState({ breakpoints: without(place) });
}

function without({ source, line }: Place): Breakpoint[] {
  return useBreakpoints.getState().breakpoints.filter((other) => other.source !== source || other.line !== line);
}
