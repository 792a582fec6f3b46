// The order of the source's folders. Within each folder a part imports only from those before it, so no two folders
// can import each other in a circle. `.` stands for the folder's own files.
import path from 'node:path';

export const layers = {
  '': ['engine', 'main', 'renderer'],
  engine: ['language', 'execution', 'checkers', 'questions', 'tools', '.'],
  'engine/language': ['syntax', 'model', 'values', 'library', 'check'],
  'engine/execution': ['runtime', 'compile', 'domains', 'arguments', 'contracts', 'script', 'steps'],
  'engine/checkers': [
    'common',
    'explicit',
    'temporal',
    'refinement',
    'simulation',
    'solver',
    'maude',
    'compare',
    'diff',
    'conform',
    'cover',
  ],
  'engine/checkers/explicit': ['data', 'packed', 'overlap', 'symmetry', 'space', 'threads', '.'],
  'engine/checkers/solver': ['data', 'smt', 'symbolic', 'encode', 'problem', 'induction', 'unbounded', 'lemmas', '.'],
  'engine/checkers/solver/unbounded': ['logic', 'encode', '.'],
  'engine/checkers/maude': ['library', '.'],
  'engine/questions': ['common', 'search', '*', '.'],
  'engine/tools': ['view', 'assist', 'animate', 'edit', 'graph-view', 'interchange'],
  'engine/tools/interchange': ['.', 'import', 'export'],
  main: [
    '.',
    'platform',
    'store',
    'folder',
    'questions',
    'sessions',
    'report',
    'lsp',
    'host',
    'desktop',
    'web',
    'cli',
    'vscode',
    'bin',
    'build',
  ],
  'main/host': ['protocol', '.', 'files', 'graphs', 'model', 'assist', 'services'],
  'main/cli': ['.', 'commands'],
  renderer: [
    'host',
    'ui',
    'state',
    'editor',
    'diagrams',
    'model',
    'questions',
    'animate',
    'meaning',
    'sessions',
    'shell',
    '.',
  ],
  'renderer/diagrams': [
    'canvas',
    'playback',
    'explanation',
    'object-diagram',
    'state-machine',
    'sequence-diagram',
    'timeline',
  ],
  'renderer/model': [
    'scene',
    'routing',
    'layout',
    'drawing',
    'editing',
    'diagram',
    'machine',
    'constraints',
    'properties',
    'panels',
    '.',
  ],
  'renderer/questions': ['answer', 'form', 'solver', 'search', 'state-graph', '*', 'verify'],
  'renderer/shell': ['exchange', 'start', 'frame'],
};

const root = import.meta.dirname;
const partsOf = (file) => path.relative(root, file).split(path.sep);

/** `*` stands for any folder that is not listed. Those cannot import each other. */
const placeIn = (order, name) => order.indexOf(order.includes(name) ? name : '*');

/** Why one file may not import another, if it may not. */
export function objectionTo(importer, imported) {
  const [from, to] = [partsOf(importer), partsOf(imported)];
  const depth = from.findIndex((part, index) => part !== to[index]);
  const [own, other] = [from, to].map((parts) => (depth === parts.length - 1 ? '.' : parts[depth]));
  const folder = from.slice(0, depth).join('/');
  if (depth < 0 || own === other || (folder === '' && !layers[''].includes(other))) return undefined;
  const order = layers[folder] ?? [];
  const unlisted = [own, other].find((name) => placeIn(order, name) < 0);
  if (unlisted) return `Give '${unlisted}' its place under '${folder}' in eslint.layers.js.`;
  if (placeIn(order, other) < placeIn(order, own)) return undefined;
  return `In '${folder}', '${own}' may import only what stands before it, and '${other}' does not.`;
}

export const layersRule = {
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = objectionTo(context.filename, path.resolve(path.dirname(context.filename), source.value));
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
