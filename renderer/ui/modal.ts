import type { Attachment } from 'svelte/attachments';

/** Keeps a `<dialog>` open while it is mounted, starts in its first field, and gives the focus back afterwards. */
export const modal =
  (oncancel: () => void): Attachment<HTMLDialogElement> =>
  (dialog) => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.oncancel = (event) => {
      if (event.target !== dialog) return;
      event.preventDefault();
      oncancel();
    };
    dialog.showModal();
    const first = ['[data-autofocus]', 'input, select, textarea', '[type=submit]']
      .map((selector) => dialog.querySelector<HTMLElement>(selector))
      .find((element) => element !== null);
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
    return () => {
      dialog.close();
      if (document.activeElement === document.body) opener?.focus();
    };
  };
