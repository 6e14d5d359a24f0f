const BUNDLED_FONT = "12px 'Noto Sans SC Variable'"

const loaded = new Set<string>()

/** The bundled font comes in a hundred parts, each fetched on first use. Text must not be measured or printed before. */
export async function loadFontsFor(text: string): Promise<void> {
  const fresh = [...new Set(text)].filter((character) => !loaded.has(character))
  if (fresh.length === 0) return
  await document.fonts.load(BUNDLED_FONT, fresh.join(''))
  for (const character of fresh) loaded.add(character)
}
