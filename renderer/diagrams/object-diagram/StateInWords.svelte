<!-- @component What the object diagram shows, for those who cannot see it. -->
<script lang="ts">
  import { linkText, type MarkedState } from '../../../engine/tools/view/marks.ts';
  import { titleOf } from './object-box.ts';

  let { state, selected }: { state: MarkedState; selected?: string } = $props();

  const mostLines = 200;

  const withMark = (text: string, mark: string | undefined): string => (mark ? `${text} (${mark})` : text);

  const lines = $derived([
    ...state.objects.slice(0, mostLines).map((object) => {
      const values = object.slots.map(({ name, text }) => `${name} = ${text}`);
      return [withMark(titleOf(object), object.mark), ...values].join(', ');
    }),
    ...state.links.slice(0, mostLines).map((link) => withMark(linkText(link), link.mark)),
  ]);
</script>

<div class="visually-hidden">
  <ul aria-label="Objects and links">
    {#each lines as line, index (index)}<li>{line}</li>{/each}
  </ul>
  <p aria-live="polite">{selected ? `Selected: ${selected}` : 'Press Page Down to select the next object or link.'}</p>
</div>

<style>
  div {
    top: 0;
  }
</style>
