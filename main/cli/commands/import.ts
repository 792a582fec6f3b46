import { basename, extname, resolve } from 'node:path';
import type { Model } from '../../../engine/language/model/model.ts';
import { InputError, type SourceFile } from '../../../engine/language/syntax/source.ts';
import { counted } from '../../../engine/language/values/counts.ts';
import {
  type Imported,
  importFiles,
  importOcl,
  isCompleteOcl,
} from '../../../engine/tools/interchange/import/import.ts';
import { layoutsOf } from '../../../engine/tools/interchange/layouts.ts';
import { isProjectPath } from '../../paths.ts';
import { importCandidates, isFile, readSource } from '../../platform/source-files.ts';
import { createProject } from '../../store/documents.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { defineCommand, Exit } from '../command.ts';
import { deliver } from '../deliver.ts';
import { diagnosticsJson, printDiagnostics, printError, printJson } from '../output.ts';

const isOwnFormat = (path: string): boolean => /\.(use|clew)$/i.test(path);

/** The model has read its imports already, from the disk or from its project. */
const importsOf = (model: Model) => (written: string, from: SourceFile) => {
  const wanted = importCandidates(written, from).map((candidate) => resolve(candidate));
  return model.sources.find(({ path }) => wanted.includes(resolve(path)));
};

async function importAll(paths: readonly string[]): Promise<Imported> {
  const files = paths.filter((path) => !isOwnFormat(path)).map(readSource);
  const documents = files.filter(isCompleteOcl);
  const foreign = files.filter((file) => !documents.includes(file));
  const own = paths.filter(isOwnFormat);
  const models = [...own, ...foreign.map(({ path }) => path)];
  if (own.length > 0 && models.length > 1)
    throw InputError.about(
      models[1],
      'Only one of the files can be a model; the others must be Complete OCL documents.',
    );
  if (models.length === 0) {
    throw InputError.about(
      paths[0],
      `A Complete OCL document is added to a model. Name that too: clew import MODEL ${paths[0]}`,
    );
  }
  if (own.length === 0) return importFiles(files);
  if (documents.length === 0)
    throw InputError.about(own[0], 'This is a model of Clew already. Name a Complete OCL document to add to it.');
  const { model } = await openInputs(own[0]);
  return importOcl(model, documents, importsOf(model));
}

function writeProject(path: string, { text, views }: Imported): { file: string } {
  if (isFile(path))
    throw InputError.about(path, 'This project exists already, and its model would be lost. Choose another name.');
  const model = { path: `${basename(path, extname(path))}.use`, text, imports: [] };
  const nothing = { snapshots: [], traces: [], questions: [], ignored: [], watches: [], domains: [] };
  createProject(path, { model, layouts: layoutsOf(views), ...nothing });
  return { file: path };
}

export default defineCommand<{ readonly output?: string; readonly strict?: boolean }>({
  summary: 'Make a .use model of XMI, Ecore, StarUML, draw.io, PlantUML or Mermaid, or add Complete OCL to one',
  examples: [
    'clew import library.uml -o library.use',
    'clew import library.mdj -o library.clew',
    'clew import library.ecore rules.ocl -o library.use',
    'clew import library.use rules.ocl -o library-with-rules.use',
  ],
  configure: (command) =>
    command
      .argument(
        '<files...>',
        'one model (.uml, .xmi, .ecore, .mdj, .drawio, .puml, .mmd, .use, .clew), and any .ocl or .notation files',
      )
      .option(
        '-o, --output <file>',
        'write the model to this file, or with its diagrams to a new .clew project (default: standard output)',
      )
      .option('--strict', 'exit with status 1 if anything is left out'),
  async run({ args, options }) {
    const imported = await importAll(args);
    const { text, omitted, changed } = imported;
    const { output } = options;
    // A `.use` file loses nothing by gaining constraints, so it may be its own output.
    const delivered =
      output !== undefined && isProjectPath(output)
        ? writeProject(output, imported)
        : deliver(
            text,
            options,
            args.filter((path) => !/\.use$/i.test(path)),
          );
    if (options.json) {
      printJson({ ...delivered, omitted: diagnosticsJson(omitted), changed: diagnosticsJson(changed) });
    } else {
      printDiagnostics([...changed, ...omitted]);
      if (omitted.length > 0) printError(`${counted(omitted.length, 'part')} could not be carried over.`);
    }
    return options.strict && omitted.length > 0 ? Exit.fails : Exit.holds;
  },
});
