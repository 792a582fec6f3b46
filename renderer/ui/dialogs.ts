// Dialogs as functions that give the user's answer.
import { type Component, mount, unmount } from 'svelte';
import ChoiceDialog, { type Choice } from './ChoiceDialog.svelte';
import TextDialog, { type TextRequest } from './TextDialog.svelte';

/** Mounts a component that takes `onclose(answer?)`, and gives that answer. */
export function showDialog<Props extends { onclose: (answer?: never) => void }>(
  component: Component<Props>,
  props: Omit<Props, 'onclose'>,
): Promise<Parameters<Props['onclose']>[0]> {
  return new Promise((resolve) => {
    const onclose = (answer: Parameters<Props['onclose']>[0]) => {
      void unmount(instance).then(() => resolve(answer));
    };
    const instance = mount(component, { target: document.body, props: { ...props, onclose } as unknown as Props });
  });
}

/** Gives the label of the answer, or nothing for Cancel. The last answer is the default. */
export const choose = (choice: Choice): Promise<string | undefined> => showDialog(ChoiceDialog, choice);

/** `action` names what happens: "Delete", never "OK". */
export const confirm = async ({ action, ...rest }: Omit<Choice, 'answers'> & { action: string }): Promise<boolean> =>
  (await choose({ ...rest, answers: [action] })) !== undefined;

export const askText = (request: TextRequest): Promise<string | undefined> => showDialog(TextDialog, request);
