export interface DragHandlers {
  /** Called only once the pointer has gone further than a click would take it. */
  move(event: MouseEvent): void;
  end?(event: MouseEvent, hasMoved: boolean): void;
  /** Escape was pressed, or the window lost the focus. */
  cancel?(): void;
}

const CLICK_TOLERANCE = 4;

/** Follows the pointer from a press to its release, also outside the window. */
export function followDrag(
  press: { readonly clientX: number; readonly clientY: number },
  handlers: DragHandlers,
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;

  function move(event: PointerEvent): void {
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_TOLERANCE;
    if (hasMoved) handlers.move(event);
  }

  function end(event: PointerEvent): void {
    listening.abort();
    handlers.end?.(event, hasMoved);
  }

  function cancel(): void {
    listening.abort();
    handlers.cancel?.();
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    cancel();
  }

  addEventListener('pointermove', move, options);
  addEventListener('pointerup', end, options);
  addEventListener('pointercancel', cancel, options);
  addEventListener('keydown', cancelOnEscape, options);
  addEventListener('blur', cancel, { signal: listening.signal });
}
