'use client';

import type { ReactNode } from 'react';
import { attempt, InputError } from '@/lib/input-error';
import type { NumberSetting } from '@/lib/link/setting-kinds';
import { SETTINGS, type SettingKey, type Settings } from '@/lib/link/settings';
import { useActions, useSetting } from '../store/hooks';
import { Segments } from '../ui/Segments';
import styles from './controls.module.css';
import { Slider, type SliderProps } from './Slider';

type KeyOf<Value> = { [Key in SettingKey]: Settings[Key] extends Value ? Key : never }[SettingKey];

interface ChoiceProps<Key extends KeyOf<string>> {
  readonly setting: Key;
  readonly label: string;
  readonly options: Readonly<Partial<Record<Settings[Key], string>>>;
  readonly look?: 'tabs' | 'buttons';
}

export function SettingChoice<Key extends KeyOf<string>>({
  setting,
  ...segments
}: ChoiceProps<Key>): ReactNode {
  const { show } = useActions();
  return (
    <Segments
      {...segments}
      value={useSetting(setting)}
      onChange={(value) => show({ [setting]: value })}
    />
  );
}

export function Checkbox({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}

export function SettingCheckbox({
  setting,
  children,
}: {
  setting: KeyOf<boolean>;
  children: ReactNode;
}): ReactNode {
  const { show } = useActions();
  return (
    <Checkbox checked={useSetting(setting)} onChange={(checked) => show({ [setting]: checked })}>
      {children}
    </Checkbox>
  );
}

/** A slider for a number of the settings table, held to the same limits as its link key. */
export function SettingSlider({
  setting,
  ...slider
}: { setting: KeyOf<number>; name: string } & Partial<SliderProps>): ReactNode {
  const { show, refuse, dismiss } = useActions();
  const { range, unit, whole, read }: NumberSetting = SETTINGS[setting];

  function change(value: number): boolean {
    const checked = attempt(() => read(String(value)));
    if (checked instanceof InputError) {
      refuse(checked.message);
      return false;
    }
    dismiss();
    show({ [setting]: checked });
    return true;
  }

  return (
    <Slider
      range={range}
      unit={unit}
      step={whole ? 1 : undefined}
      {...slider}
      value={useSetting(setting)}
      onChange={change}
    />
  );
}
