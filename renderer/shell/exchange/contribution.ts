import type { ExportFormat } from '../../../engine/tools/interchange/formats.ts';
import { type Command, contribute } from '../../state/contribution.ts';
import { showDialog } from '../../ui/dialogs.ts';
import ExportDialog from './ExportDialog.svelte';
import { importModel, importOcl } from './imports.ts';

const inMenu = (submenu: string) => ({ name: 'File', group: '4-exchange', submenu }) as const;

const modelImport = (id: string, title: string, extensions: readonly string[]): Command => ({
  id: `import.${id}`,
  title,
  menu: inMenu('Import'),
  withoutDocument: true,
  run: () => importModel([...extensions, '.ocl']),
});

const exportOf = (format: ExportFormat, title: string): Command => ({
  id: `export.${format}`,
  title,
  menu: inMenu('Export'),
  run: () => showDialog(ExportDialog, { format }),
});

export default contribute({
  commands: [
    modelImport('xmi', 'UML XMI…', ['.uml', '.xmi', '.xml', '.notation']),
    modelImport('ecore', 'Ecore…', ['.ecore']),
    modelImport('staruml', 'StarUML…', ['.mdj', '.mfj']),
    modelImport('drawio', 'draw.io…', ['.drawio', '.xml', '.svg']),
    modelImport('plantuml', 'PlantUML…', ['.puml', '.plantuml', '.pu', '.iuml', '.wsd', '.txt']),
    modelImport('mermaid', 'Mermaid…', ['.mmd', '.mermaid', '.md', '.txt']),
    { id: 'import.ocl', title: 'Complete OCL onto this model…', menu: inMenu('Import'), run: importOcl },
    exportOf('maude', 'Translation to Maude…'),
    exportOf('xmi', 'Model as XMI…'),
    exportOf('plantuml', 'Diagram as PlantUML…'),
    exportOf('mermaid', 'Diagram as Mermaid…'),
    exportOf('dot', 'State graph as DOT…'),
  ],
});
