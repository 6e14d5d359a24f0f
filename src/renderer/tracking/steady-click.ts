/** A tired hand's double click can be slower than the system's. */
const SAME_CLICK_MILLISECONDS = 800
const SAME_CLICK_PIXELS = 8

let last: MouseEvent | undefined

function repeats(click: MouseEvent): boolean {
  if (click.detail > 1) return true
  // A click by keyboard has no place.
  if (click.detail === 0 || !last) return false
  const moved = Math.hypot(click.clientX - last.clientX, click.clientY - last.clientY)
  return click.timeStamp - last.timeStamp < SAME_CLICK_MILLISECONDS && moved < SAME_CLICK_PIXELS
}

/** For a button that goes away when it is pressed: the one that moves into its place must not take a second click. */
export function onFirstClick<Result>(click: MouseEvent, act: () => Result): Result | undefined {
  if (repeats(click)) return undefined
  last = click
  return act()
}
