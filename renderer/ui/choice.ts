import type { Icon } from './icon.ts';

/** The props of Tabs and Segmented. */
export interface ChoiceProps<Value> {
  value: Value;
  options: readonly { value: Value; label: string; icon?: Icon; count?: number }[];
  /** The accessible name of the group. */
  label: string;
  onchange?: (value: Value) => void;
}
