import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { Field, type FieldProps } from './Field';

interface SelectProps<Value extends string> extends FieldProps {
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({ options, value, onChange, ...field }: SelectProps<Value>): ReactElement {
  return (
    <Field {...field}>
      {(attributes) => (
        <>
          <select {...attributes} value={value} onChange={(event) => onChange(event.target.value as Value)}>
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown size={14} aria-hidden />
        </>
      )}
    </Field>
  );
}
