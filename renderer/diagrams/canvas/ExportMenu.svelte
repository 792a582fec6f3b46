<!-- @component A button that saves any diagram as a picture. `name` is that of the file, without an extension. -->
<script lang="ts">
  import ImageDown from '@lucide/svelte/icons/image-down';
  import IconButton from '../../ui/IconButton.svelte';
  import { showMenu } from '../../ui/menu.ts';
  import { PICTURE_FORMATS, savePicture } from './save-picture.ts';

  let { svg, name }: { svg: () => SVGSVGElement; name: string } = $props();

  const items = PICTURE_FORMATS.map((format) => ({
    label: `Export as ${format.toUpperCase()}`,
    run: () => savePicture(svg(), name, format),
  }));
</script>

<IconButton
  icon={ImageDown}
  label="Export picture"
  aria-haspopup="menu"
  onclick={(e) => showMenu(e, items, 'Export')}
/>
