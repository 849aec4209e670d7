import { toPortable } from '../../../project/archive/portable-project';
import { writeZip } from '../../../project/archive/write-zip';
import { displayName, type Project } from '../../../project/project';
import { downloadFile } from '../../widgets/download';
import { showToast } from '../../widgets/toast-store';

const MAX_NAME_LENGTH = 100;

export function downloadZip(project: Project): void {
  const { files, command, remarks } = toPortable(project);
  const stem = displayName(project)
    .slice(0, MAX_NAME_LENGTH)
    .replace(/[\\/:*?"<>|\p{Cc}]+|^\./gu, '-');
  downloadFile(`${stem}.zip`, [writeZip(files, project.emptyFolders)]);
  showToast({ message: [`Unzip ${stem}.zip into a folder, and run '${command}' there.`, ...remarks].join(' ') });
}
