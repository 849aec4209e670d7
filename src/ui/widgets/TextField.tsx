import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { Field, type FieldProps } from './Field';

interface TextProps extends FieldProps {
  readonly value: string;
  /** Absent for a field that is `readOnly`. */
  readonly onChange?: (value: string) => void;
  /** Sets the text in the code font. */
  readonly code?: boolean;
}

const VERBATIM = { autoComplete: 'off', autoCapitalize: 'off', autoCorrect: 'off', spellCheck: false } as const;

type TextFieldProps = TextProps & Omit<ComponentProps<'input'>, keyof TextProps> & { readonly icon?: LucideIcon };

export function TextField(props: TextFieldProps): ReactElement {
  const { label, hideLabel, description, error, className, icon: Icon, code, onChange, ...input } = props;
  return (
    <Field {...{ label, hideLabel, description, error, className }}>
      {(attributes) => (
        <>
          {Icon && <Icon size={14} aria-hidden />}
          <input
            {...VERBATIM}
            {...input}
            {...attributes}
            data-code={code}
            onChange={(event) => onChange?.(event.target.value)}
          />
        </>
      )}
    </Field>
  );
}

export function TextArea(props: TextProps & Omit<ComponentProps<'textarea'>, keyof TextProps>): ReactElement {
  const { label, hideLabel, description, error, className, code, onChange, ...area } = props;
  return (
    <Field {...{ label, hideLabel, description, error, className }}>
      {(attributes) => (
        <textarea
          {...VERBATIM}
          {...area}
          {...attributes}
          data-code={code}
          onChange={(event) => onChange?.(event.target.value)}
        />
      )}
    </Field>
  );
}
