import { loadedModelOf } from '../models.ts';
import { checking } from '../protocol/checking.ts';
import { implement } from '../protocol/contract.ts';

export default implement(checking, {
  check({ model }) {
    const loaded = loadedModelOf(model);
    return { ok: loaded.model !== undefined, diagnostics: loaded.diagnostics, imports: loaded.imports };
  },
});
