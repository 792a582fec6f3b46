import { complete } from '../../../engine/tools/assist/complete.ts';
import { completeFormula } from '../../../engine/tools/assist/formula.ts';
import { hover } from '../../../engine/tools/assist/hover.ts';
import { definition } from '../../../engine/tools/assist/symbols.ts';
import { nameAt } from '../../../engine/tools/edit/name-at.ts';
import type { ModelSource } from '../../platform/model-sources.ts';
import { analyseFragment, analyseWholeModel } from '../assist/analyses.ts';
import { assist, type Fragment } from '../protocol/assist.ts';
import { implement } from '../protocol/contract.ts';

const analysisOf = ({ model, fragment }: { model: ModelSource; fragment?: Fragment }) =>
  fragment ? analyseFragment(model, fragment) : analyseWholeModel(model);

export default implement(assist, {
  problems: (place) =>
    analysisOf(place).diagnostics.map(({ start, end, severity, message }) => ({ start, end, severity, message })),

  complete: (place) =>
    (place.fragment?.language === 'formula' ? completeFormula : complete)(analysisOf(place), place.offset),

  hover: (place) => hover(analysisOf(place), place.offset) ?? null,

  nameAt: (place) => nameAt(analysisOf(place), place.offset) ?? null,

  definition(place) {
    const analysis = analysisOf(place);
    const range = definition(analysis, place.offset);
    if (!range) return null;
    const isInFragment = place.fragment !== undefined && range.file === analysis.range.file;
    return { file: isInFragment ? undefined : range.file.path, start: range.start, end: range.end };
  },
});
