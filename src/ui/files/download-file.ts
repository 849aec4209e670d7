import { baseName } from '../../text/paths';
import { downloadFile } from '../widgets/download';
import { currentProject } from './project-store';

export function downloadProjectFile(path: string): void {
  const content = currentProject().files.get(path);
  if (content !== undefined) downloadFile(baseName(path), [content.slice()]);
}
