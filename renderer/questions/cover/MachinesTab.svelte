<script lang="ts">
  import type { CoverQuestion, CoverResult } from '../../../engine/checkers/cover/data.ts';
  import Section from '../../ui/Section.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import MachineCoverage from './MachineCoverage.svelte';

  let { result }: ViewProps<CoverQuestion, CoverResult> = $props();
</script>

<div>
  {#each result.machines as machine (machine.name)}
    <Section title={machine.name} padded><MachineCoverage {machine} goals={result.goals} /></Section>
  {/each}
</div>

<style>
  div {
    height: 100%;
    overflow: auto;
  }
</style>
