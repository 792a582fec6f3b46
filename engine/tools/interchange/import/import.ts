// Other tools' files as `.use` text. What comes back is always a valid model.
import type { ImportReader } from '../../../language/check/imports.ts';
import type { Model } from '../../../language/model/model.ts';
import { type Diagnostic, InputError, type SourceFile, wholeOf } from '../../../language/syntax/source.ts';
import { readCompleteOcl } from './complete-ocl.ts';
import { readDiagram } from './diagram.ts';
import { draftFragments } from './draft-text.ts';
import type { Clause, Draft } from './draft.ts';
import { readEcore } from './ecore.ts';
import { mergeClauses } from './merge.ts';
import { stemOf } from './names.ts';
import { oclTokens } from './ocl-tokens.ts';
import { ImportReport } from './report.ts';
import { settle } from './settle.ts';
import { readXmi } from './xmi.ts';
import { childrenOf, readXml } from './xml.ts';

export interface Imported {
  /** The model, as a `.use` file. */
  readonly text: string;
  /** What could not be carried over, each at its place in the imported file. */
  readonly omitted: readonly Diagnostic[];
  /** What was carried over under another name, or as the nearest thing that a model has. */
  readonly changed: readonly Diagnostic[];
}

const isXml = ({ text }: SourceFile): boolean => /^\s*<[?!\w]/.test(text);

/** Whether the file adds to a model, rather than being one. */
export const isCompleteOcl = (file: SourceFile): boolean =>
  /\.ocl$/i.test(file.path) ||
  (!isXml(file) &&
    !/^\s*(@startuml|classDiagram)/m.test(file.text) &&
    /^\s*context\s/m.test(file.text) &&
    !/^\s*model\s/m.test(file.text));

function draftOfXml(file: SourceFile, report: ImportReport): Draft {
  const root = readXml(file);
  const tops = root.name === 'XMI' ? root.children : [root];
  const ecore = tops.filter(({ name }) => name === 'EPackage');
  if (ecore.length > 0) return readEcore(ecore, report);
  const uml = tops.filter(({ name }) => name === 'Model' || name === 'Package');
  if (uml.length > 0) return readXmi(root, uml, report);
  if (childrenOf(root, 'XMI.content').length > 0) {
    throw InputError.at(root.range, 'This is XMI 1, for UML 1. Export the model as XMI 2 for UML 2.');
  }
  const advice = /\.(di|notation)$/.test(file.path) ? ' Papyrus keeps the model in the .uml file beside it.' : '';
  throw InputError.at(root.range, `This XML holds neither a UML model nor an Ecore package.${advice}`);
}

function draftOf(file: SourceFile, report: ImportReport): Draft {
  if (isXml(file)) return draftOfXml(file, report);
  if (/^\s*(@startuml|classDiagram)/m.test(file.text) || /\.(puml|plantuml|pu|iuml|wsd|mmd)$/i.test(file.path)) {
    return readDiagram(file, report);
  }
  if (isCompleteOcl(file)) throw InputError.about(file.path, 'A Complete OCL document needs a model to be added to.');
  const isModel = oclTokens(file.text).some(({ text }) => text === 'model') && /\.use$/i.test(file.path);
  throw InputError.about(
    file.path,
    isModel
      ? 'This is a .use model already: open it as it is.'
      : 'This is not UML XMI, Ecore, PlantUML, Mermaid or Complete OCL.',
  );
}

function clausesOf(document: SourceFile, report: ImportReport): Clause[] {
  if (!oclTokens(document.text).some(({ text }) => text === 'context')) {
    throw InputError.about(document.path, "This is not a Complete OCL document: it has no 'context'.");
  }
  return readCompleteOcl(wholeOf(document), report);
}

/** Reads UML XMI, Ecore, PlantUML or Mermaid, with any Complete OCL `documents` that go with it. */
export function importModel(file: SourceFile, documents: readonly SourceFile[] = []): Imported {
  const report = new ImportReport();
  const draft = draftOf(file, report);
  if (draft.classes.length + draft.enumerations.length === 0 && !/^\s*(<|@startuml|classDiagram)/m.test(file.text)) {
    throw InputError.about(file.path, 'There is no class in this file.');
  }
  const { model } = settle(`${stemOf(file.path)}.use`, draftFragments(draft, report), report);
  const clauses = [...draft.clauses, ...documents.flatMap((document) => clausesOf(document, report))];
  const text = mergeClauses(model, clauses, report);
  return { text, omitted: report.omitted, changed: report.changed };
}

/** Adds Complete OCL documents to the text of a model. `readImport` gives the files that the model imports. */
export function importOcl(model: Model, documents: readonly SourceFile[], readImport?: ImportReader): Imported {
  const report = new ImportReport();
  const clauses = documents.flatMap((document) => clausesOf(document, report));
  const text = mergeClauses(model, clauses, report, readImport);
  return { text, omitted: report.omitted, changed: report.changed };
}
