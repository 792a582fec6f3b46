<script lang="ts">
  import { formatCount } from '../../../engine/language/values/counts.ts';
  import {
    allowsSymmetry,
    listedByDefault,
    type SearchOptions,
    searchOptions,
  } from '../../../engine/questions/search/options.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import LimitFields from '../form/LimitFields.svelte';
  import MainFields from '../form/MainFields.svelte';
  import OptionFields from '../form/OptionFields.svelte';
  import StartFields from '../form/StartFields.svelte';
  import StepFields from '../form/StepFields.svelte';
  import CountOrAll from './CountOrAll.svelte';
  import TargetFields from './TargetFields.svelte';

  let { options, change, context }: FormProps<SearchOptions> = $props();

  const engines = [
    { value: 'clew', label: 'Clew' },
    { value: 'maude', label: 'Maude, on the translated model' },
  ] as const;
</script>

<MainFields>
  <TargetFields {options} {change} {context} />
  <CountOrAll
    label="Solutions to find"
    placeholder="1"
    value={options.solutions}
    onchange={(solutions) => change({ solutions })}
  >
    <Checkbox
      label="Count each trace, not each state"
      checked={options.traces === true}
      onchange={(traces) => change({ traces })}
    />
  </CountOrAll>
</MainFields>

<StartFields {options} {change} {context} />
<StepFields {options} {change} {context} />
<LimitFields table={searchOptions} {options} {change} />

<Section title="Advanced" open={false} padded>
  <FieldGroup
    label="Symmetry"
    hint={allowsSymmetry(options)
      ? 'Where this would be unsound, Clew searches without and says why.'
      : 'Not when counting traces, nor with Maude.'}
  >
    <Checkbox
      label="Treat interchangeable objects alike"
      disabled={!allowsSymmetry(options)}
      checked={allowsSymmetry(options) && options.symmetry !== false}
      onchange={(symmetry) => change({ symmetry })}
    />
  </FieldGroup>
  <CountOrAll
    label="Solutions to list"
    placeholder={formatCount(listedByDefault)}
    least={0}
    value={options.show}
    onchange={(show) => change({ show })}
  />
  <OptionFields table={searchOptions} section="advanced" {options} {change} {context} />
  <FieldGroup label="Engine">
    <Select
      label="Engine"
      options={engines}
      value={options.engine ?? 'clew'}
      onchange={(engine) => change({ engine: engine === 'maude' ? engine : undefined })}
    />
  </FieldGroup>
</Section>
