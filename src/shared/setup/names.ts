export interface Named {
  id: string
  name: string
}

export function nameOf({ id, name }: Named): string {
  return name || id
}
