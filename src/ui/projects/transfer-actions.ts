/** Bringing files in and taking them out. The code that does it loads at the first use. */
import { create } from 'zustand';
import { DataError } from '../../engine/errors';
import type { Project } from '../../project/project';
import { currentProject, useProject } from '../files/project-store';
import { describeFault } from '../widgets/describe-fault';
import { pickFiles } from '../widgets/pick-files';
import type { Brought, Destination } from './transfer/brought-files';

export type Transfer =
  | { readonly kind: 'working'; readonly what: string }
  | { readonly kind: 'done'; readonly remarks: readonly string[] }
  | { readonly kind: 'failed'; readonly what: string; readonly reason: string };

export const useTransfer = create<{ readonly transfer?: Transfer | undefined }>(() => ({}));

export function dismissTransfer(): void {
  useTransfer.setState({ transfer: undefined });
}

useProject.subscribe(({ generation }, previous) => {
  if (generation !== previous.generation && useTransfer.getState().transfer?.kind !== 'working') dismissTransfer();
});

async function track(what: string, work: () => Promise<readonly string[]>): Promise<void> {
  useTransfer.setState({ transfer: { kind: 'working', what } });
  try {
    const remarks = await work();
    useTransfer.setState({ transfer: remarks.length > 0 ? { kind: 'done', remarks } : undefined });
  } catch (error) {
    useTransfer.setState({ transfer: { kind: 'failed', what, reason: describe(error) } });
  }
}

function describe(error: unknown): string {
  if (error instanceof DataError) return error.message;
  if (error instanceof DOMException) return `The browser could not read it: ${error.message}`;
  return describeFault(error);
}

function bringIn(brought: readonly Brought[], destination: Destination): void {
  const [first] = brought;
  if (first === undefined) return;
  const name =
    (first instanceof File && first.webkitRelativePath.split('/')[0]) || (brought.length === 1 && first.name);
  track(`Opening ${name || `${brought.length} files`}`, async () =>
    (await import('./transfer/open-files')).openFiles(brought, destination),
  );
}

/** A zip becomes a project, and other files join the open one. Into a `folder`, all are added as they are. */
export function chooseFiles(folder?: string): void {
  pickFiles({ multiple: true }, (files) => bringIn(files, folder === undefined ? 'page' : { folder }));
}

export function chooseFolder(): void {
  pickFiles({ webkitdirectory: true }, (files) => bringIn(files, 'page'));
}

/** Call it during the drop event, since afterwards the browser empties `items`. */
export function openDropped({ items }: DataTransfer, destination: Destination): void {
  const brought = [...items].flatMap((item): Brought[] => {
    const entry = item.webkitGetAsEntry();
    const dropped = entry?.isDirectory ? entry : item.getAsFile();
    return dropped ? [dropped] : [];
  });
  bringIn(brought, destination);
}

export function downloadProject(project: Project = currentProject()): Promise<void> {
  return track('Making the zip', async () => {
    (await import('./transfer/download-project')).downloadZip(project);
    return [];
  });
}
