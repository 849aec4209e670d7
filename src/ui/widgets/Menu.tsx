import { Check, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import styles from './Menu.module.css';

export interface MenuEntry {
  /** Unique in its menu. */
  readonly label: string;
  readonly icon?: LucideIcon;
  /** A shortcut or a short remark. */
  readonly hint?: string;
  /** Set on every entry of a menu that shows a choice, and on none of a menu of actions. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

interface MenuProps {
  readonly entries: readonly MenuEntry[];
  /** The button that opens and names the menu. */
  readonly children: ReactElement;
}

export function Menu({ entries, children }: MenuProps): ReactElement {
  const isChoice = entries.some((entry) => entry.checked !== undefined);
  return (
    <MenuTrigger>
      {children}
      <Popover className={styles.popover} placement="bottom end" offset={4}>
        <AriaMenu
          className={styles.menu}
          selectionMode={isChoice ? 'single' : 'none'}
          selectedKeys={entries.filter((entry) => entry.checked).map((entry) => entry.label)}
        >
          {entries.map(({ label, icon: Icon, hint, checked, disabled, onSelect }) => (
            <MenuItem
              key={label}
              id={label}
              textValue={label}
              className={styles.item}
              isDisabled={disabled}
              onAction={onSelect}
            >
              {Icon && <Icon size={14} aria-hidden />}
              <span className={styles.label}>{label}</span>
              {hint && <span className={styles.hint}>{hint}</span>}
              {checked && <Check size={14} aria-hidden />}
            </MenuItem>
          ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
