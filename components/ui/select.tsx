import type { ReactNode } from "react";
import type { Choice } from "@/lib/site/decoder-setup";

type Props = { label: string; name?: string; value?: string | number; onChange: (value: string) => void };

export function Select({
  label,
  name,
  value = "",
  onChange,
  none,
  choices,
}: Props & { none: string; choices: Choice[] }): ReactNode {
  return (
    <label className="grid min-w-0 gap-1 text-muted text-xs">
      {label}
      <select className="field" name={name} value={value} onChange={(event) => onChange(event.target.value)}>
        <option value="">{none}</option>
        {choices.map((choice) => (
          <option key={choice.label} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
    </label>
  );
}

export function NumberField({ label, name, value = "", onChange }: Props): ReactNode {
  return (
    <label className="grid min-w-0 gap-1 text-muted text-xs">
      {label}
      <input
        className="field"
        name={name}
        inputMode="numeric"
        maxLength={3}
        value={value}
        onChange={(event) => onChange(event.target.value.replace(/\D/g, ""))}
      />
    </label>
  );
}
