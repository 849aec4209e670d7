import { Check, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Menu as AriaMenu, Header, MenuItem, MenuSection, MenuTrigger, Popover } from 'react-aria-components';
import styles from './Menu.module.css';

export interface MenuEntry {
  /** Unique in its menu. */
  readonly label: string;
  readonly icon?: LucideIcon;
  /** A shortcut or a short remark. */
  readonly hint?: string;
  /** For the entries of a choice. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

interface MenuProps {
  readonly entries: readonly MenuEntry[];
  /** Entries of which one is checked, under the others. */
  readonly choice?: { readonly title: string; readonly entries: readonly MenuEntry[] };
  /** The button that opens and names the menu. */
  readonly children: ReactElement;
}

export function Menu({ entries, choice, children }: MenuProps): ReactElement {
  return (
    <MenuTrigger>
      {children}
      <Popover className={styles.popover} placement="bottom end" offset={4}>
        <AriaMenu className={styles.menu}>
          {entries.map(drawEntry)}
          {choice && (
            <MenuSection
              selectionMode="single"
              selectedKeys={choice.entries.filter(({ checked }) => checked).map(({ label }) => label)}
            >
              <Header className={styles.title}>{choice.title}</Header>
              {choice.entries.map(drawEntry)}
            </MenuSection>
          )}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

function drawEntry({ label, icon: Icon, hint, checked, disabled, onSelect }: MenuEntry): ReactElement {
  return (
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
  );
}
