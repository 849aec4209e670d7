import { Copy, Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { currentProject } from '../../files/project-store';
import { closeDialog } from '../../layout/layout-store';
import { downloadProject } from '../../projects/transfer-actions';
import { LinkPanel } from '../../share/LinkPanel';
import { pageAddress } from '../../share/page-address';
import { Button } from '../../widgets/Button';
import { copyText } from '../../widgets/clipboard';
import { Dialog } from '../../widgets/Dialog';
import { type TabDefinition, Tabs } from '../../widgets/Tabs';
import { TextField } from '../../widgets/TextField';
import styles from './Teaching.module.css';

type Way = 'link' | 'zip' | 'url';

export function HandOutDialog(): ReactElement {
  const [project] = useState(currentProject);
  const [way, setWay] = useState<Way>('link');
  const [zipAddress, setZipAddress] = useState('');
  const download = (
    <div>
      <Button icon={Download} onPress={() => downloadProject(project)}>
        Download the zip
      </Button>
    </div>
  );
  const ways: TabDefinition<Way>[] = [
    { id: 'link', title: 'As a link', content: <LinkPanel project={project} query="?course" /> },
    {
      id: 'zip',
      title: 'As a zip',
      content: (
        <>
          <p>
            Learners drop the zip on this page, and choose <strong>Take the course</strong>.
          </p>
          {download}
        </>
      ),
    },
    {
      id: 'url',
      title: 'From a URL',
      content: (
        <>
          <p>
            Put the zip on a web server that lets other sites read it (CORS), or in a public GitHub repository. The link
            is short, and stays the same when you replace the zip.
          </p>
          {download}
          <UrlLink address={zipAddress} onChange={setZipAddress} />
        </>
      ),
    },
  ];
  const tabs = ways.map((tab) => ({ ...tab, content: <div className={styles.way}>{tab.content}</div> }));
  return (
    <Dialog title="Hand out the course" size="wide" onClose={closeDialog}>
      <p>Learners get all of its files, the solutions too. Their progress and edits stay in their own browsers.</p>
      <div className={styles.ways}>
        <Tabs label="Ways to hand it out" tabs={tabs} selected={way} onSelect={setWay} />
      </div>
    </Dialog>
  );
}

function UrlLink({ address, onChange }: { readonly address: string; onChange(address: string): void }): ReactElement {
  const isValid = /^https?:\/\//i.test(address.trim()) && URL.canParse(address.trim());
  const link = `${pageAddress()}?${new URLSearchParams({ course: address.trim() })}`;
  return (
    <>
      <TextField
        label="The zip's address"
        placeholder="https://example.com/course.zip"
        error={isValid || address === '' ? undefined : 'The address must begin with http:// or https://.'}
        code
        value={address}
        onChange={onChange}
      />
      {isValid && (
        <>
          <TextField label="Link" code readOnly value={link} />
          <div>
            <Button variant="primary" icon={Copy} onPress={() => copyText(link, 'Link copied.')}>
              Copy link
            </Button>
          </div>
        </>
      )}
    </>
  );
}
