import { Copy, Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toLink, toMarkdown } from '../../project/links/snippets';
import type { Project } from '../../project/project';
import { plural } from '../../text/wording';
import { formatCount } from '../outputs/format';
import { downloadProject } from '../projects/transfer-actions';
import { Button } from '../widgets/Button';
import { Checkbox } from '../widgets/Checkbox';
import { copyText } from '../widgets/clipboard';
import { Notice } from '../widgets/Notice';
import { type TabDefinition, Tabs } from '../widgets/Tabs';
import { TextField } from '../widgets/TextField';
import { EmbedCode } from './EmbedCode';
import styles from './LinkPanel.module.css';
import { isOnThisComputer, pageAddress } from './page-address';
import { QrCode } from './QrCode';
import { type SensitiveChoice, usePackedProject } from './use-packed-project';

/** The length of a whole message in the strictest of the common chat tools. */
const CHAT_CHARACTERS = 2000;

interface LinkPanelProps {
  readonly project: Project;
  /** Such as `?course`, for a link that opens the project as something else. That cannot be embedded. */
  readonly query?: string;
}

/** A project's link, and the ways to hand it on. It goes in a dialog's body. */
export function LinkPanel({ project, query = '' }: LinkPanelProps): ReactElement {
  const [{ shared, packed, problem }, sensitive] = usePackedProject(project);
  const [tab, setTab] = useState<'qr' | 'embed'>('qr');
  if (packed === undefined) {
    return (
      <div className={styles.notices}>
        <Notice tone="error" actions={<ZipButton project={shared} />}>
          <strong>This project does not fit in a link.</strong> {problem}
        </Notice>
        <SensitiveFiles {...sensitive} />
      </div>
    );
  }
  const fileCount = shared.files.size;
  const link = toLink(pageAddress() + query, packed);
  const tabs: TabDefinition<typeof tab>[] = [
    { id: 'qr', title: 'QR code', content: <QrCode link={link} /> },
    { id: 'embed', title: 'Embed', content: <EmbedCode name={project.name} packed={packed} /> },
  ];
  return (
    <>
      <TextField
        label="Link"
        description={`The link holds ${fileCount} file${plural(fileCount)} and the run options, but no environment variables. Nothing is uploaded, so later edits need a new link.`}
        code
        readOnly
        // A phone would hide the dialog while it waits for a keyboard that never opens.
        autoFocus={matchMedia('(pointer: fine)').matches}
        value={link}
        onFocus={({ target }) => selectFromStart(target)}
      />
      <div className={styles.row}>
        <Button variant="primary" icon={Copy} onPress={() => copyText(link, 'Link copied.')}>
          Copy link
        </Button>
        <Button onPress={() => copyText(toMarkdown(project.name, link), 'Markdown copied.')}>Copy as Markdown</Button>
      </div>
      <div className={styles.notices}>
        <SensitiveFiles {...sensitive} />
        {link.length > CHAT_CHARACTERS && (
          <Notice tone="warning" actions={<ZipButton project={shared} />}>
            <strong>This link is too long for some chat tools.</strong> It has {formatCount(link.length)} characters,
            and they cut a message at {formatCount(CHAT_CHARACTERS)}. Put it in a document, or send a zip.
          </Notice>
        )}
        {isOnThisComputer() && (
          <Notice>
            This address works only on your computer. For others, run <code>robopad serve --host 0.0.0.0</code> and
            share from the address that it prints.
          </Notice>
        )}
      </div>
      {query === '' ? (
        <div className={styles.ways}>
          <Tabs label="More ways" tabs={tabs} selected={tab} onSelect={setTab} />
        </div>
      ) : (
        <QrCode link={link} />
      )}
    </>
  );
}

/** The start of a link says more than its end, to which the browser would scroll. */
function selectFromStart(field: HTMLInputElement): void {
  field.select();
  requestAnimationFrame(() => field.scrollTo({ left: 0 }));
}

function SensitiveFiles({ files, included, setIncluded }: SensitiveChoice): ReactElement | undefined {
  if (files.length === 0) return undefined;
  return (
    <Notice tone="warning">
      <strong>These files stay out unless you tick them.</strong> Anyone with the link could read them.
      <div className={styles.choices}>
        {files.map(({ path, holds }) => (
          <Checkbox
            key={path}
            label={`Include ${path}, which holds ${holds}`}
            checked={included.includes(path)}
            onChange={(checked) =>
              setIncluded(checked ? [...included, path] : included.filter((other) => other !== path))
            }
          />
        ))}
      </div>
    </Notice>
  );
}

function ZipButton({ project }: { readonly project: Project }): ReactElement {
  return (
    <Button icon={Download} onPress={() => downloadProject(project)}>
      Download as a zip
    </Button>
  );
}
