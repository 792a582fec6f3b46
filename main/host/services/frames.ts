import { frameEntries, frameOf } from '../../../engine/execution/contracts/frame.ts';
import { modelOf } from '../models.ts';
import { implement } from '../protocol/contract.ts';
import { frames } from '../protocol/frames.ts';

export default implement(frames, {
  of({ model: source, owner, name }) {
    const model = modelOf(source);
    const operation = model.classes.get(owner)?.operations.get(name);
    if (!operation) return null;
    const frame = frameOf(model, operation);
    return { entries: frameEntries(frame), isDeclared: frame.isDeclared };
  },
});
