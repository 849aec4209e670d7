import '../theme/base.css';
import { FileX } from 'lucide-react';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { DATA_ELEMENT_ID } from '../../results/html/page-data';
import { readPageData } from '../../results/html/read-page';
import { showResult } from '../outputs/shown-result';
import { EmptyState } from '../widgets/EmptyState';
import { ResultPage } from './ResultPage';

function load(): ReactElement {
  try {
    const { view, ...result } = readPageData(document.getElementById(DATA_ELEMENT_ID)?.textContent ?? '');
    showResult(result);
    return <ResultPage store={result.store} firstView={view} />;
  } catch (error) {
    return (
      <EmptyState icon={FileX} title="The result in this file cannot be read">
        {error instanceof Error && error.message} Make the file again from its output.xml with robopad rebot.
      </EmptyState>
    );
  }
}

const container = document.getElementById('root');
// The timer lets the page show that it is loading before a large result holds it up.
if (container) setTimeout(() => createRoot(container).render(load()));
