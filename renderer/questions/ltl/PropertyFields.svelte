<!-- @component A temporal property: a pattern to fill in, or a formula; and which runs it is about. -->
<script lang="ts">
  import type { Property } from '../../../engine/questions/ltl/options.ts';
  import {
    type Filling,
    fillingOf,
    fillPattern,
    type PatternName,
    patternNames,
    patterns,
    readPattern,
  } from '../../../engine/questions/ltl/patterns.ts';
  import type { Outline } from '../../../engine/tools/edit/outline.ts';
  import type { CodeContext } from '../../../main/host/protocol/assist.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import type { ModelSource } from '../../state/document.svelte.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Select from '../../ui/Select.svelte';
  import FieldGroup from '../form/FieldGroup.svelte';
  import MainFields from '../form/MainFields.svelte';
  import EachField from './EachField.svelte';
  import FairnessFields from './FairnessFields.svelte';

  interface Props {
    property: Property;
    change: (changed: Partial<Property>) => void;
    context: CodeContext;
    outline: Outline | null | undefined;
    /** Without it the property is the document's, and so are the model and the undo history. */
    model?: ModelSource;
    onSubmit?: () => void;
  }

  let { property, change, context, outline, model, onSubmit }: Props = $props();

  const choices = [
    ...patternNames.map((name) => ({ value: name, label: patterns[name].label })),
    { value: 'formula', label: 'A formula of my own' },
  ] as const;

  const filling = $derived(property.pattern && readPattern(property.pattern, property.formula));
  const pattern = $derived(filling && property.pattern);
  const field = $derived({ model, onSubmit, undoesDocument: model === undefined });
  /** A look at a pattern with fewer blanks does not lose the others. */
  let spare: readonly string[] = [];

  const fill = (name: PatternName, filled: Filling) => change({ pattern: name, formula: fillPattern(name, filled) });

  function choose(choice: PatternName | 'formula'): void {
    if (choice === 'formula') return change({ pattern: undefined });
    const { conditions = [], each } = filling ?? fillingOf(property.formula) ?? {};
    spare = [...conditions, ...spare.slice(conditions.length)];
    fill(choice, { conditions: spare, each });
  }
</script>

<MainFields>
  <FieldGroup label="Pattern" hint={pattern && patterns[pattern].meaning}>
    <Select label="Pattern" options={choices} value={pattern ?? 'formula'} onchange={choose} />
  </FieldGroup>

  {#if pattern && filling}
    {@const { conditions, each } = filling}
    <EachField {each} {outline} onchange={(chosen) => fill(pattern, { conditions, each: chosen })} />
    {#each patterns[pattern].blanks as label, index (label)}
      <FieldGroup {label}>
        <CodeInput
          {...field}
          {label}
          placeholder="A condition, in OCL"
          value={conditions[index]}
          context={{ ...context, each, expected: 'Boolean', allowPre: true }}
          onChange={(ocl) => fill(pattern, { conditions: conditions.with(index, ocl), each })}
        />
      </FieldGroup>
    {/each}
  {:else}
    <FieldGroup
      label="Formula"
      hint={'always, eventually, next, until, release, not, and, or, implies and forAll, over {OCL}, enabled(object.operation) and called(Class::operation).'}
    >
      <CodeInput
        {...field}
        label="Formula"
        language="formula"
        placeholder={'always eventually {OCL}'}
        value={property.formula}
        {context}
        onChange={(formula) => change({ formula, pattern: undefined })}
      />
    </FieldGroup>
  {/if}

  <FieldGroup
    label="Runs"
    hint={property.fair ? 'No operation on an object waits for ever while it could run.' : undefined}
  >
    <Checkbox
      label="Only fair runs"
      checked={property.fair === true}
      onchange={(fair) => change({ fair: fair || undefined })}
    />
  </FieldGroup>
</MainFields>
<FairnessFields options={property} {change} {outline} />
