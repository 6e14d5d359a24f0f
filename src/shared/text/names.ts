export interface Named {
  id: string
  name: string
}

export function nameOf({ id, name }: Named): string {
  return name || id
}

/** The id also stands in for something that is not there. */
export function nameById(things: ReadonlyMap<string, Named> | undefined, id: string): string {
  return things?.get(id)?.name || id
}

let collator: Intl.Collator | undefined

/** Puts A2 before A10, alike on every computer. A collator is slow to make, so that waits for the first use. */
export const idOrder = {
  compare: (a: string, b: string): number => (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b)
}
