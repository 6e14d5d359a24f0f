/** A file as the window sends it. */
export const fileOf = (name: string, content: string | Uint8Array) => ({
  name,
  base64: Buffer.from(content).toString('base64')
})
