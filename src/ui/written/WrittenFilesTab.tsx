import { Binary, Download, FileOutput, FolderInput } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { toFileContent } from '../../project/file-content';
import { fromRunPath } from '../../project/project';
import type { WrittenFile } from '../../project/running/protocol';
import { baseName } from '../../text/paths';
import { plural } from '../../text/wording';
import { addFile } from '../files/file-actions';
import { formatCount } from '../outputs/format';
import { useRun } from '../run/run-store';
import { IconButton } from '../widgets/Button';
import { downloadFile } from '../widgets/download';
import { EmptyState } from '../widgets/EmptyState';
import { Notice } from '../widgets/Notice';
import { Select } from '../widgets/Select';
import styles from './WrittenFilesTab.module.css';

const MAX_SHOWN_LENGTH = 100_000;

export function WrittenFilesTab(): ReactElement {
  const written = useRun((state) => state.written);
  const [chosen, setChosen] = useState<string>();
  const file = written.find(({ path }) => path === chosen) ?? written[0];
  if (file === undefined) {
    return (
      <EmptyState icon={FileOutput} title="No files were written">
        A run works on a copy of your project. What it creates or changes there, with <code>Create File</code> for one,
        shows here when it ends.
      </EmptyState>
    );
  }
  const { path, content } = file;
  const options = written.map(({ path: value }) => ({ value, label: fromRunPath(value) ?? value }));
  const keep = (): void => addFile(fromRunPath(path) ?? baseName(path), toFileContent(content));
  return (
    <>
      <div className={styles.bar}>
        <Select
          className={styles.choice}
          label="Written file"
          hideLabel
          options={options}
          value={path}
          onChange={setChosen}
        />
        <span className={styles.size}>
          {formatCount(content.length)} byte{plural(content.length)}
        </span>
        <IconButton icon={FolderInput} label="Copy into the project" onPress={keep} />
        <IconButton
          icon={Download}
          label="Download file"
          onPress={() => downloadFile(baseName(path), [content.slice()])}
        />
      </div>
      <FileText file={file} />
    </>
  );
}

function FileText({ file }: { readonly file: WrittenFile }): ReactElement {
  const text = useMemo(() => toFileContent(file.content), [file]);
  if (typeof text !== 'string') {
    return (
      <EmptyState icon={Binary} title="This file is not UTF-8 text">
        Download it to open it in another program.
      </EmptyState>
    );
  }
  return (
    <>
      {text.length > MAX_SHOWN_LENGTH && <Notice>Only the start is shown. Download the file to read all of it.</Notice>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <section className={styles.text} aria-label="File content" tabIndex={0}>
        <pre>{text.slice(0, MAX_SHOWN_LENGTH)}</pre>
      </section>
    </>
  );
}
