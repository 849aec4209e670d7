import { DataError } from '../../../engine/errors';
import { type GatheredFiles, gatherFiles } from '../../../project/archive/incoming-files';
import { fromPortable } from '../../../project/archive/portable-project';
import { splitExtension } from '../../../text/paths';
import { addFiles } from '../../files/file-actions';
import { showPane } from '../../layout/layout-store';
import { openOutputs } from '../../outputs/files/output-actions';
import { showToast } from '../../widgets/toast-store';
import { openSeparately } from '../open-project';
import { freeName } from '../project-actions';
import { type Brought, type Destination, isLooseFile, listBrought } from './brought-files';
import { purposeOf } from './file-purpose';

/**
 * Outputs are shown as a result, a zip or a folder becomes a new project, and anything else joins the open project.
 * Returns remarks for the user, and throws a DataError before anything has changed.
 */
export async function openFiles(brought: readonly Brought[], destination: Destination): Promise<readonly string[]> {
  if (typeof destination === 'object') return addBrought(brought, destination.folder);
  const loose = brought.filter(isLooseFile);
  if (loose.length < brought.length) {
    const gathered = await gatherFiles(await listBrought(brought), { unwrap: true });
    return openAsProject(gathered, 'Dropped files');
  }
  const prefersOutput = destination === 'results';
  const purposes = await Promise.all(loose.map((file) => purposeOf(file, prefersOutput)));
  if (purposes.every((purpose) => purpose === 'output' || (prefersOutput && purpose === 'other'))) {
    openOutputs(loose);
    return [];
  }
  const [zip] = loose;
  if (zip === undefined || loose.length > 1 || purposes[0] !== 'project') return addBrought(loose, '');
  const { readZip } = await import('../../../project/archive/read-zip');
  return openAsProject(await readZip(zip), splitExtension(zip.name)[0].normalize('NFC'));
}

async function addBrought(brought: readonly Brought[], folder: string): Promise<readonly string[]> {
  const gathered = await gatherFiles(await listBrought(brought), { unwrap: false });
  checkNotEmpty(gathered);
  addFiles(gathered, folder);
  return gathered.remarks;
}

async function openAsProject(gathered: GatheredFiles, fallbackName: string): Promise<readonly string[]> {
  checkNotEmpty(gathered);
  const project = fromPortable(gathered, fallbackName);
  const name = await freeName(project.name);
  await openSeparately({ ...project, name }, { mustList: true });
  showPane('editor');
  showToast({ message: `Opened ${name} as a new project.` });
  return gathered.remarks;
}

function checkNotEmpty({ files, emptyFolders, remarks }: GatheredFiles): void {
  if (files.size + emptyFolders.length > 0) return;
  throw new DataError(['There is nothing in it that a project can use.', ...remarks].join(' '));
}
