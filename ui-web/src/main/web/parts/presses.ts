/** Watches presses of buttons, so that each action need not be handed its event. */

let latest: { event: Event; button: HTMLButtonElement | null; repeat: boolean } | undefined;
let keyHeld = false;

function watchKey(event: KeyboardEvent): void {
  keyHeld = event.repeat;
}

function watchClick(event: MouseEvent): void {
  const button = event.target instanceof Element ? event.target.closest("button") : null;
  // A click by keyboard has no count.
  latest = { event, button, repeat: event.detail > 1 || (event.detail === 0 && keyHeld) };
}

document.addEventListener("keydown", watchKey, { capture: true });
document.addEventListener("keyup", watchKey, { capture: true });
document.addEventListener("click", watchClick, { capture: true });

/**
 * The press that is being handled, if any. A `repeat` is the second half of a double click, or a
 * key held down. It may land on a button that has just taken the place of the first.
 */
export function currentPress(): { button: HTMLButtonElement | null; repeat: boolean } {
  return latest && latest.event.eventPhase !== Event.NONE
    ? latest
    : { button: null, repeat: false };
}

/** Does the work of the press that is being handled, unless its button is busy or it is a repeat. */
export async function whileBusy(work: () => Promise<unknown>): Promise<void> {
  const { button, repeat } = currentPress();
  if (repeat || button?.ariaDisabled === "true") {
    return;
  }
  button?.setAttribute("aria-disabled", "true");
  try {
    await work();
  } finally {
    button?.removeAttribute("aria-disabled");
  }
}
