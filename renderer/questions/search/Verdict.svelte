<!-- @component The verdict of a search, for views outside Verify. -->
<script lang="ts">
  import type { Question, SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
  import { searchKind } from '../../../engine/questions/search/kind.ts';
  import VerdictBanner from '../answer/VerdictBanner.svelte';

  let { question, result, start }: { question: Question; result: SearchResult; start?: string } = $props();
</script>

<VerdictBanner
  verdict={result.verdict}
  caveats={result.caveats}
  finding={searchKind.describe(question, result)}
  {start}
/>
