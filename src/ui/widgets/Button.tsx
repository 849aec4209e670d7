import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';
import styles from './Button.module.css';
import { Tooltip } from './Tooltip';

type PressableProps = Omit<AriaButtonProps, 'children' | 'className'>;

interface ButtonProps extends PressableProps {
  readonly variant?: 'primary' | 'outlined' | 'quiet';
  readonly icon?: LucideIcon;
  readonly children: ReactNode;
}

export function Button({ variant = 'outlined', icon: Icon, children, ...props }: ButtonProps): ReactElement {
  return (
    <AriaButton {...props} className={styles.button} data-variant={variant}>
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </AriaButton>
  );
}

interface IconButtonProps extends PressableProps {
  readonly icon: LucideIcon;
  /** Both the accessible name and the tooltip. */
  readonly label: string;
  readonly shortcut?: string;
  readonly size?: 'normal' | 'small';
}

/** With `aria-pressed` it is a toggle. */
export function IconButton({ icon: Icon, label, shortcut, size = 'normal', ...props }: IconButtonProps): ReactElement {
  return (
    <Tooltip text={label} shortcut={shortcut}>
      <AriaButton {...props} aria-label={label} className={styles.button} data-variant="quiet" data-icon={size}>
        <Icon size={size === 'small' ? 13 : 15} aria-hidden />
      </AriaButton>
    </Tooltip>
  );
}
