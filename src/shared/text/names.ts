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

/** Puts A2 before A10, and does so alike on every computer. */
export const idOrder = new Intl.Collator('en', { numeric: true })
