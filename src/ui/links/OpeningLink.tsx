import { Link } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../widgets/EmptyState';
import { ProgressLine } from '../widgets/ProgressLine';

/** Fills the page while a link's files are downloaded. */
export function OpeningLink(): ReactElement {
  return (
    <>
      <ProgressLine label="Opening the link" />
      <EmptyState icon={Link} title="Opening the link…" />
    </>
  );
}
