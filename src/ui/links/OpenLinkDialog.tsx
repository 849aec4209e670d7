import { type ReactElement, useState } from 'react';
import { findLink, toAddress } from '../../project/links/address';
import { hasTeachingRoute } from '../course/teaching-routes';
import { FormDialog } from '../files/FormDialog';
import { closeDialog } from '../layout/layout-store';
import { pageAddress } from '../share/page-address';
import { TextField } from '../widgets/TextField';
import { openLink } from './follow-address';
import { readPastedAddress } from './pasted-address';

/** For links to other sites, and for the installed app, which has no address bar. */
export function OpenLinkDialog(): ReactElement {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();

  function open(): void {
    const address = readPastedAddress(text, pageAddress());
    if (hasTeachingRoute(address)) {
      location.assign(location.pathname + address.search + address.hash);
      return;
    }
    const link = findLink(address);
    if (link === undefined) {
      setError('There is no project in this address. Paste the whole link.');
      return;
    }
    history.replaceState(history.state, '', toAddress(link, location.pathname));
    closeDialog();
    openLink(link);
  }

  return (
    <FormDialog title="Open a link" action="Open" onSubmit={open}>
      <TextField
        label="Address"
        description="From any Robopad, or from the official playground at robotframework.org/code."
        code
        autoFocus
        value={text}
        error={error}
        onChange={(value) => {
          setText(value);
          setError(undefined);
        }}
      />
    </FormDialog>
  );
}
