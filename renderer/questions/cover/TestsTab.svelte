<!-- @component The generated tests. The chosen one plays in the timeline, without its refused calls. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { CoverQuestion, CoverResult } from '../../../engine/checkers/cover/data.ts';
  import { logText } from '../../../engine/questions/cover/log-text.ts';
  import { counted } from '../../../engine/language/values/counts.ts';
  import CodeText from '../../editor/CodeText.svelte';
  import { saveFile } from '../../state/transfer.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import { showError } from '../../ui/notices.svelte.ts';
  import Select from '../../ui/Select.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import type { ViewProps } from '../answer/view.ts';

  let { result, run, player }: ViewProps<CoverQuestion, CoverResult> = $props();

  const { tests } = $derived(result);
  let name = $derived(tests[0].name);
  let selected = $state(-1);
  const test = $derived(tests.find((each) => each.name === name) ?? tests[0]);
  const options = $derived(
    tests.map((each) => ({ value: each.name, label: `${each.name}: ${counted(each.events.length, 'call')}` })),
  );

  function choose(chosen: string): void {
    [name, selected] = [chosen, -1];
    run.chosen = { steps: test.steps };
  }

  function show(index: number): void {
    selected = index;
    player.goTo({ step: test.events.slice(0, index + 1).filter(({ refused }) => !refused).length });
  }

  async function save(): Promise<void> {
    const { strToU8, zipSync } = await import('fflate');
    const files = Object.fromEntries(tests.map((each) => [`${each.name}.jsonl`, strToU8(logText(each))]));
    saveFile('tests.zip', new Blob([new Uint8Array(zipSync(files))]));
  }
</script>

<div class="tests">
  <header>
    <Select label="Test" value={name} {options} onchange={choose} />
    <Button small icon={Download} onclick={() => save().catch(showError)}>Save all tests</Button>
  </header>
  <VirtualList
    items={test.events}
    label="Calls of the test"
    rowHeight={26}
    {selected}
    onselect={(event) => show(test.events.indexOf(event))}
  >
    {#snippet row({ object, operation, arguments: args, refused })}
      <span class="truncate"><CodeText text="{object}.{operation}({JSON.stringify(args).slice(1, -1)})" /></span>
      {#if refused}<Badge>Refused</Badge>{/if}
    {/snippet}
  </VirtualList>
</div>

<style>
  .tests {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr);
    height: 100%;
  }
  header {
    display: grid;
    grid-template-columns: minmax(0, 240px) auto;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
  }
</style>
