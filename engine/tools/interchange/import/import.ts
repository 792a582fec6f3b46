// Other tools' files as `.use` text. What comes back is always a valid model.
import type { ImportReader } from '../../../language/check/imports.ts';
import type { Model } from '../../../language/model/model.ts';
import { InputError, type SourceFile, wholeOf } from '../../../language/syntax/source.ts';
import { readCompleteOcl } from './complete-ocl.ts';
import { readDiagram } from './diagram.ts';
import { draftFragments } from './draft-text.ts';
import type { Clause, Draft } from './draft.ts';
import { drawingIn } from './drawio-cells.ts';
import { readDrawio } from './drawio.ts';
import { readEcore } from './ecore.ts';
import { mergeClauses } from './merge.ts';
import { stemOf } from './names.ts';
import { oclTokens } from './ocl-tokens.ts';
import { type Imported, outcomeOf } from './outcome.ts';
import { repair } from './repair.ts';
import { ImportReport } from './report.ts';
import { settle } from './settle.ts';
import { readStarUml } from './staruml.ts';
import { readXmi1 } from './xmi1.ts';
import { readXmi } from './xmi.ts';
import { childrenOf, madeTag, readXml } from './xml.ts';

export type { Imported };

const isXml = ({ text }: SourceFile): boolean => /^\s*<[?!\w]/.test(text);

const isJson = ({ text }: SourceFile): boolean => /^\s*\{/.test(text);

/** Whether the file adds to a model, rather than being one. */
export const isCompleteOcl = (file: SourceFile): boolean =>
  /\.ocl$/i.test(file.path) ||
  (!isXml(file) &&
    !isJson(file) &&
    !/^\s*(@startuml|classDiagram)/m.test(file.text) &&
    /^\s*context\s/m.test(file.text) &&
    !/^\s*model\s/m.test(file.text));

/** Papyrus keeps the diagrams of `model.uml` in `model.notation`. */
const isNotation = (file: SourceFile): boolean => /\.notation$/i.test(file.path);

function draftOfXml(file: SourceFile, report: ImportReport, notation?: SourceFile): Draft {
  const root = readXml(file);
  const drawing = drawingIn(root);
  if (drawing) return readDrawio(drawing, report);
  if (childrenOf(root, 'XMI.content').length > 0) return readXmi1(root, report);
  const tops = root.name === 'XMI' ? root.children : [root];
  const uml = tops.filter(({ name }) => /^(Model|Package|Profile)$/.test(name));
  if (uml.length > 0) return readXmi(root, uml, report, notation && readXml(notation));
  const loose = tops.filter(({ type }) => /^(Class|Interface|Enumeration|Association)$/.test(type ?? ''));
  if (loose.length > 0) {
    const model = madeTag(
      'Model',
      'Model',
      root.range,
      {},
      loose.map((tag) => Object.assign(tag, { name: 'packagedElement' })),
    );
    return readXmi(model, [model], report);
  }
  const ecore = tops.filter(({ name }) => name === 'EPackage');
  if (ecore.length > 0) return readEcore(ecore, report);
  const advice = /\.(di|notation)$/.test(file.path) ? ' Papyrus keeps the model in the .uml file beside it.' : '';
  throw InputError.at(root.range, `This XML holds no UML model, Ecore package or draw.io diagram.${advice}`);
}

function draftOf(file: SourceFile, report: ImportReport, notation?: SourceFile): Draft {
  if (isXml(file)) return draftOfXml(file, report, notation);
  if (isJson(file)) return readStarUml(file, report);
  if (/^\s*(@startuml|classDiagram)/m.test(file.text) || /\.(puml|plantuml|pu|iuml|wsd|mmd)$/i.test(file.path)) {
    return readDiagram(file, report);
  }
  if (isCompleteOcl(file)) throw InputError.about(file.path, 'A Complete OCL document needs a model to be added to.');
  const isModel = oclTokens(file.text).some(({ text }) => text === 'model') && /\.use$/i.test(file.path);
  throw InputError.about(
    file.path,
    isModel
      ? 'This is a .use model already: open it as it is.'
      : 'This is not UML XMI, Ecore, StarUML, draw.io, PlantUML, Mermaid or Complete OCL.',
  );
}

function clausesOf(document: SourceFile, report: ImportReport): Clause[] {
  if (!oclTokens(document.text).some(({ text }) => text === 'context')) {
    throw InputError.about(document.path, "This is not a Complete OCL document: it has no 'context'.");
  }
  return readCompleteOcl(wholeOf(document), report);
}

/** Reads another tool's model. `companions` are its Complete OCL documents, and its `.notation` file. */
export function importModel(file: SourceFile, companions: readonly SourceFile[] = []): Imported {
  const report = new ImportReport();
  const draft = draftOf(file, report, companions.find(isNotation));
  if (draft.classes.length + draft.enumerations.length === 0 && !/^\s*(<|@startuml|classDiagram)/m.test(file.text)) {
    throw InputError.about(file.path, 'There is no class in this file.');
  }
  repair(draft, report);
  const { model } = settle(`${stemOf(file.path)}.use`, draftFragments(draft, report), report);
  const documents = companions.filter((each) => !isNotation(each));
  const clauses = [...draft.clauses, ...documents.flatMap((document) => clausesOf(document, report))];
  return outcomeOf(mergeClauses(model, clauses, report, { calls: draft.calls }), report, draft);
}

/** One model among its companions, in any order. */
export function importFiles(files: readonly SourceFile[]): Imported {
  const [model = files[0], second] = files.filter((file) => !isCompleteOcl(file) && !isNotation(file)) as (
    SourceFile | undefined
  )[];
  if (second)
    throw InputError.about(
      second.path,
      'Only one of the files can be a model; the others must be Complete OCL documents.',
    );
  return importModel(
    model,
    files.filter((file) => file !== model),
  );
}

/** Adds Complete OCL documents to the text of a model. `readImport` gives the files that the model imports. */
export function importOcl(model: Model, documents: readonly SourceFile[], readImport?: ImportReader): Imported {
  const report = new ImportReport();
  const clauses = documents.flatMap((document) => clausesOf(document, report));
  return outcomeOf(mergeClauses(model, clauses, report, { readImport }), report);
}
