import { useMemo, useState } from 'react';
import { DataError } from '../../engine/errors';
import { firstToOpen } from '../../project/links/linked-files';
import { packProject } from '../../project/links/packed-project';
import { findSensitiveFiles, type SensitiveFile } from '../../project/links/sensitive-files';
import type { Project } from '../../project/project';

export type Packing = { readonly shared: Project } & (
  | { readonly packed: string; readonly problem?: never }
  | { readonly packed?: never; readonly problem: string }
);

export interface SensitiveChoice {
  readonly files: readonly SensitiveFile[];
  /** The paths of those that the sender has asked for. */
  readonly included: readonly string[];
  setIncluded(paths: readonly string[]): void;
}

/** The project as a link's text, without its sensitive files until the sender includes them. */
export function usePackedProject(project: Project): [Packing, SensitiveChoice] {
  const [included, setIncluded] = useState<readonly string[]>([]);
  const files = useMemo(() => findSensitiveFiles(project.files), [project.files]);
  const packing = useMemo(
    () =>
      tryToPack(
        without(
          project,
          files.filter(({ path }) => !included.includes(path)),
        ),
      ),
    [project, files, included],
  );
  return [packing, { files, included, setIncluded }];
}

function tryToPack(project: Project): Packing {
  try {
    return { shared: project, packed: packProject(project) };
  } catch (error) {
    if (error instanceof DataError) return { shared: project, problem: error.message };
    throw error;
  }
}

function without(project: Project, leftOut: readonly SensitiveFile[]): Project {
  const files = new Map(project.files);
  for (const { path } of leftOut) files.delete(path);
  const isOpenFileGone = project.openFile !== undefined && !files.has(project.openFile);
  return { ...project, files, openFile: isOpenFileGone ? firstToOpen([...files.keys()]) : project.openFile };
}
