<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { decodeSource } from '../../../engine/language/syntax/decode.ts';
  import { type RefinementOptions, refinementOptions } from '../../../engine/questions/refines/options.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import { described, modelHost } from '../../state/outline.svelte.ts';
  import { query } from '../../state/query.svelte.ts';
  import { pickFile } from '../../state/transfer.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { showError } from '../../ui/notices.svelte.ts';
  import Select from '../../ui/Select.svelte';
  import type { FormProps } from '../answer/view.ts';
  import CommonFields from '../form/CommonFields.svelte';
  import EntryList from '../form/EntryList.svelte';
  import FieldGroup from '../form/FieldGroup.svelte';
  import MainFields from '../form/MainFields.svelte';
  import { choicesAmong, creatableClasses, sidesOf } from '../form/model-choices.ts';
  import { mappableIn } from './properties.ts';

  let { options, change, context }: FormProps<RefinementOptions> = $props();

  const { abstract, maps = [] } = $derived(options);
  const outline = query(modelHost.outline, () => (abstract.text.trim() ? { model: abstract } : undefined));
  const names = $derived(mappableIn(outline.value));
  const mapped = $derived(new Map(maps.map(sidesOf)));
  const detailedClassOf = (key: string): string => {
    const [owner] = key.split('::');
    return mapped.get(owner) || owner;
  };
  const detailedNames = $derived(new Set(mappableIn(described.outline, { storedOnly: false })));
  const open = $derived(names.filter((name) => !mapped.has(name)));
  const unlike = $derived(open.filter((name) => !detailedNames.has(name.replace(/^\w+/, detailedClassOf))));
  const fresh = $derived(unlike.at(0) ?? open.find((name) => name.includes('::')));
  /** A field is checked against the detailed model, so it would not know these. */
  const hasOwnLiterals = $derived(
    outline.value?.enumerations.some(({ name }) => !described.outline?.enumerations.some((own) => own.name === name)),
  );

  async function load(): Promise<void> {
    const file = await pickFile(['.use']);
    if (file)
      change({ abstract: { ...decodeSource(file.name, new Uint8Array(await file.arrayBuffer())), imports: [] } });
  }
</script>

<MainFields>
  <FieldGroup
    label="Abstract model: {abstract.path}"
    hint={abstract.text.trim() && outline.value === null
      ? 'It has errors. Run the question to see them.'
      : 'What the model must implement. The question keeps this copy.'}
  >
    {#snippet action()}
      <IconButton
        small
        icon={FolderOpen}
        label="Read the abstract model from a file"
        onclick={() => load().catch(showError)}
      />
    {/snippet}
    <textarea
      class="control"
      aria-label="Abstract model"
      placeholder="Read a .use file, or write it here"
      rows="7"
      wrap="off"
      spellcheck="false"
      value={abstract.text}
      oninput={({ currentTarget }) => change({ abstract: { ...abstract, text: currentTarget.value } })}></textarea>
  </FieldGroup>

  <EntryList
    label="Mapping"
    noun="mapping"
    hint={unlike.length > 0
      ? `The model has nothing named like ${unlike.join(', ')}.`
      : 'Like names map to each other.'}
    entries={options.maps}
    fresh={fresh && `${fresh}=`}
    onchange={(changed) => change({ maps: changed })}
  >
    {#snippet row(entry, set, number)}
      {@const [key, value] = sidesOf(entry)}
      <div>
        <Select
          label="What is mapped {number}"
          value={key}
          options={choicesAmong(names, key)}
          onchange={(chosen) => set(`${chosen}=${value}`)}
        />
        {#if key.includes('::')}
          <CodeInput
            label="Value of {key}"
            placeholder="OCL, with the detailed object as self"
            undoesDocument
            problems={hasOwnLiterals ? 'none' : 'message'}
            {value}
            context={{ ...context, self: detailedClassOf(key) }}
            onChange={(text) => set(`${key}=${text}`)}
          />
        {:else}
          <Select
            label="Class that stands for {key}"
            {value}
            options={choicesAmong(creatableClasses(described.outline), value)}
            onchange={(chosen) => set(`${key}=${chosen}`)}
          />
        {/if}
      </div>
    {/snippet}
  </EntryList>
</MainFields>
<CommonFields table={refinementOptions} {options} {change} {context} />

<style>
  textarea {
    height: auto;
    padding: var(--space-1) var(--space-2);
    font-family: var(--font-mono);
    font-size: var(--text-xs);
    resize: vertical;
  }
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    min-width: 0;
  }
</style>
