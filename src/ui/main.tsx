import './theme/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { listenForShortcuts } from './commands/commands';
import { App } from './layout/App';
import { openStartProject } from './links/open-start-project';
import { prepareToRun } from './run/run-actions';
import { applyTheme } from './theme/theme';

async function start(): Promise<void> {
  const container = document.getElementById('root');
  if (container === null) throw new Error('index.html has no #root element.');
  applyTheme();
  await openStartProject();
  prepareToRun();
  listenForShortcuts();
  createRoot(container).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

start();
