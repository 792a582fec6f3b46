<!-- @component Which runs count: how fair they are to each operation, and whether they may stand still. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { RunOptions, Strength } from '../../../engine/checkers/temporal/question.ts';
  import type { Outline } from '../../../engine/tools/edit/outline.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import FieldGroup from '../form/FieldGroup.svelte';
  import { operationNames } from '../form/model-choices.ts';

  interface Props {
    options: RunOptions;
    change: (changed: RunOptions) => void;
    outline: Outline | null | undefined;
  }

  let { options, change, outline }: Props = $props();

  const { fair = false, weak = [], strong = [], stutter = false } = $derived(options);
  const names = $derived([...new Set([...operationNames(outline ?? undefined), ...weak, ...strong])]);
  const count = $derived(weak.length + strong.length + Number(stutter) || undefined);
  const choices = $derived([
    { value: 'none', label: 'None', disabled: fair },
    { value: 'weak', label: 'Weak' },
    { value: 'strong', label: 'Strong' },
  ] as const);

  const strengthOf = (name: string): Strength | 'none' =>
    strong.includes(name) ? 'strong' : fair || weak.includes(name) ? 'weak' : 'none';

  function set(name: string, strength: Strength | 'none'): void {
    const listed = (list: readonly string[], isIn: boolean): string[] | undefined => {
      const next = [...list.filter((other) => other !== name), ...(isIn ? [name] : [])];
      return next.length > 0 ? next : undefined;
    };
    change({ weak: listed(weak, strength === 'weak'), strong: listed(strong, strength === 'strong') });
  }
</script>

<Section title="Fairness" {count} open={untrack(() => count !== undefined)} padded>
  <FieldGroup
    label="For each operation, on each object"
    hint="Weak: it is called in the end if it stays enabled. Strong: also if it is only enabled again and again."
  >
    <table aria-label="Fairness of each operation">
      <tbody>
        {#each names as name (name)}
          <tr>
            <th scope="row"><code>{name}</code></th>
            <td>
              <Select
                label="Fairness of {name}"
                options={choices}
                value={strengthOf(name)}
                onchange={(strength) => set(name, strength)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </FieldGroup>
  <FieldGroup
    label="Standing still"
    hint={stutter ? 'Only fairness makes anything happen.' : 'A run goes on while it can.'}
  >
    <Checkbox
      label="A run may stand still, also for ever"
      checked={stutter}
      onchange={(isOn) => change({ stutter: isOn || undefined })}
    />
  </FieldGroup>
</Section>

<style>
  table {
    width: 100%;
    border-spacing: 0 2px;
    table-layout: fixed;
  }
  th {
    padding: 0 var(--space-2) 0 0;
    font-size: var(--text-sm);
    font-weight: 400;
    text-align: left;
    overflow-wrap: anywhere;
  }
  td {
    width: 84px;
    padding: 0;
  }
</style>
