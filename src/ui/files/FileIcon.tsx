import { Blocks, File, FileCode, FileText, FlaskConical, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { splitExtension } from '../../text/paths';

const ICONS: Record<string, LucideIcon> = {
  '.robot': FlaskConical,
  '.resource': Blocks,
  '.py': FileCode,
  '.js': FileCode,
  '.ts': FileCode,
  '.json': FileCode,
  '.xml': FileCode,
  '.yaml': FileCode,
  '.yml': FileCode,
  '.md': FileText,
  '.txt': FileText,
};

export function FileIcon({ path }: { readonly path: string }): ReactElement {
  const Icon = ICONS[splitExtension(path)[1].toLowerCase()] ?? File;
  return <Icon size={14} aria-hidden />;
}
