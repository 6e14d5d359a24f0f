import { readFileSync } from 'node:fs'
import { extractText, getDocumentProxy } from 'unpdf'
import { expect, type Muster } from './muster'

interface Pdf {
  /** Each page's text without its white space, as a PDF breaks lines and words where it likes. */
  pages: string[]
  /** In points. */
  size: number[]
}

export const squeezed = (text: string) => text.normalize('NFKC').replace(/\s/g, '')

export async function readPdf(bytes: Uint8Array): Promise<Pdf> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes))
  const { text } = await extractText(pdf)
  return { pages: text.map(squeezed), size: (await pdf.getPage(1)).view.slice(2).map(Math.round) }
}

let saved = 0

/** Prints the open preview to PDF as a user of either host would, closes it, and reads the PDF back. */
export async function pdfOfPreview(muster: Muster): Promise<Pdf> {
  const { page } = muster
  const preview = page.getByRole('dialog')
  const print = preview.getByRole('button', { name: /^(Print|打印)…$/ })
  let bytes: Uint8Array
  if (muster.host === 'desktop') {
    const save = () => preview.getByRole('button', { name: /PDF/ }).click()
    bytes = readFileSync(await muster.saveFile(`printout-${++saved}.pdf`, save))
  } else {
    // No test can click in the browser's print dialog, so it is kept shut, and `page.pdf` is its "Save as PDF".
    const asked = page.evaluate(() => new Promise<void>((resolve) => (window.print = () => resolve())))
    await Promise.all([asked, print.click()])
    bytes = await page.pdf({ preferCSSPageSize: true })
  }
  await page.keyboard.press('Escape')
  await expect(preview).toBeHidden()
  return readPdf(bytes)
}
