import type { EditResult } from '../../../main/host/protocol/model.ts';
import { confirm } from '../../ui/dialogs.ts';

/** Shows what an edit would break in the rest of the document, and asks. */
export const acceptsConsequences = ({ consequences }: EditResult): Promise<boolean> =>
  confirm({
    title: 'Change the model?',
    message: 'Other parts of the project do not fit the change:',
    details: consequences,
    action: 'Change it',
    danger: true,
  });
