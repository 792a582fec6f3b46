<!-- @component Another question that may get further than the one that was answered. -->
<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import type { SavedQuestion } from '../../../main/store/document-data.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { freeName } from '../../state/named.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import type { Offer } from '../answer/view.ts';
  import StateBar from '../solver/StateBar.svelte';

  let { offer, after }: { offer: Offer; after: SavedQuestion } = $props();

  function accept(): void {
    const { label, kind, options } = offer;
    const name = freeName(doc.questions, `${label}: ${after.name}`);
    doc.edit('New question', { questions: [...doc.questions, { kind, name, snapshot: after.snapshot, options }] });
    workbench.openQuestion(name, true);
  }
</script>

<StateBar>
  <p class="muted">{offer.reason}</p>
  {#snippet actions()}<Button small icon={Dices} onclick={accept}>{offer.label}</Button>{/snippet}
</StateBar>
