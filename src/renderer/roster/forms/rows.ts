import { nextTick, useTemplateRef, type Ref } from 'vue'

interface Rows<Row> {
  add(): Promise<void>
  change(at: number, fields: Partial<Row>): void
  remove(at: number): Promise<void>
}

/**
 * Edits a list in a form, and keeps the focus where a keyboard needs it. The element `rows` holds a group for each
 * row, and a button marked `data-add`. The list is replaced whole, since the form compares it with the stored one.
 */
export function useRows<Row>(list: Ref<Row[]>, blank: () => Row): Rows<Row> {
  const rows = useTemplateRef<HTMLElement>('rows')
  return {
    async add() {
      list.value = [...list.value, blank()]
      await nextTick()
      const groups = rows.value?.querySelectorAll(':scope > [role=group]')
      groups?.[groups.length - 1]?.querySelector('input')?.focus()
    },
    change(at, fields) {
      list.value = list.value.map((row, index) => (index === at ? { ...row, ...fields } : row))
    },
    async remove(at) {
      list.value = list.value.filter((_, index) => index !== at)
      await nextTick()
      rows.value?.querySelector<HTMLElement>('[data-add]')?.focus()
    }
  }
}
