import { conform } from '../../checkers/conform/conform.ts';
import type { ConformQuestion, ConformResult } from '../../checkers/conform/data.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { Runner } from '../common/kind.ts';

export default {
  async run({ model, start }, question, { readLines, signal, platform }) {
    if (!readLines) throw InputError.about('logs', 'Files cannot be read from here.');
    return { result: await conform(model, start, question, { readLines, signal, platform }) };
  },
} satisfies Runner<ConformQuestion, ConformResult>;
