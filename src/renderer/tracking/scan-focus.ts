import { onMounted, onUnmounted, type Ref } from 'vue'

const dialogIsOpen = (): boolean => document.querySelector('[role="dialog"]') !== null

/**
 * A scanner types wherever the focus is, so the field takes it back after a click and after a dialog. Someone who moves
 * about by keyboard keeps the focus until a code is typed. Returns a function that gives it to the field.
 */
export function useScanFocus(field: Readonly<Ref<HTMLInputElement | null>>): () => void {
  function focus(): void {
    if (!dialogIsOpen()) field.value?.focus({ preventScroll: true })
  }
  const focusSoon = (): void => void setTimeout(focus)

  function onClick({ detail, target }: MouseEvent): void {
    const inField = target instanceof Element && target.closest('input, select, textarea')
    // A phone number that has just been selected is about to be copied.
    if (detail > 0 && !inField && getSelection()?.type !== 'Range') focusSoon()
  }

  function onKeyDown({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): void {
    if (key.length === 1 && key !== ' ' && !ctrlKey && !altKey && !metaKey) focus()
  }

  let hadDialog = false
  const dialogs = new MutationObserver(() => {
    if (hadDialog && !dialogIsOpen()) focusSoon()
    hadDialog = dialogIsOpen()
  })
  const listening = new AbortController()

  onMounted(() => {
    if (document.activeElement?.getAttribute('role') !== 'tab') focus()
    const options = { capture: true, signal: listening.signal }
    document.addEventListener('click', onClick, { signal: listening.signal })
    document.addEventListener('keydown', onKeyDown, options)
    dialogs.observe(document.body, { childList: true, subtree: true })
  })
  onUnmounted(() => {
    listening.abort()
    dialogs.disconnect()
  })
  return focus
}
