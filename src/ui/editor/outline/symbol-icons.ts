import { Box, FlaskConical, Heading, Import, type LucideIcon, Variable } from 'lucide-react';
import type { OutlineSymbol } from '../../../language/protocol';

export const SYMBOL_ICONS: Record<OutlineSymbol['kind'], LucideIcon> = {
  section: Heading,
  test: FlaskConical,
  keyword: Box,
  variable: Variable,
  import: Import,
};
