<!-- @component The verdict of a search, for views outside Verify. -->
<script lang="ts">
  import type { Question, SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
  import VerdictBanner from '../answer/VerdictBanner.svelte';
  import { findingOf } from './finding.ts';

  let { question, result, start }: { question: Question; result: SearchResult; start?: string } = $props();
</script>

<VerdictBanner verdict={result.verdict} caveats={result.caveats} finding={findingOf(question, result)} {start} />
