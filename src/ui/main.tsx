import './theme/base.css';
import { StrictMode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { findLink } from '../project/links/address';
import { listenForShortcuts } from './commands/commands';
import { hasTeachingRoute } from './course/teaching-routes';
import { isEmbed } from './embed/is-embed';
import { App } from './layout/App';
import { openStartProject } from './links/follow-address';
import { OpeningLink } from './links/OpeningLink';
import { prepareOffline } from './offline/prepare-offline';
import { restorePresenterMode } from './presenter/presenter-mode';
import { prepareToRun, startEngine } from './run/run-actions';
import { applyTheme } from './theme/theme';

async function startPlayground(root: Root): Promise<void> {
  applyTheme();
  startEngine();
  restorePresenterMode();
  if (findLink(location) || hasTeachingRoute()) root.render(<OpeningLink />);
  await openStartProject();
  prepareToRun();
  listenForShortcuts();
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  prepareOffline();
}

const container = document.getElementById('root');
if (container === null) throw new Error('index.html has no #root element.');
const root = createRoot(container);
if (isEmbed()) import('./embed/start-embed').then(({ startEmbed }) => startEmbed(root));
else startPlayground(root);
