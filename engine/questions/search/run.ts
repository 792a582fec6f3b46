import type { SearchResult } from '../../checkers/explicit/data/question.ts';
import { search } from '../../checkers/explicit/search.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { Runner } from '../common/kind.ts';
import type { SearchOptions } from './options.ts';

export default {
  async run(world, { engine, ...question }, context) {
    if (engine !== 'maude') return search(world.model, world.start, question, context);
    if (!context.searchWithMaude) throw InputError.about('--engine', 'Maude cannot be run from here.');
    return { result: await context.searchWithMaude(world, question) };
  },
} satisfies Runner<SearchOptions, SearchResult>;
