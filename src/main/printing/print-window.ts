import type { PrintSettings } from '@shared/api/printing'

/** A hidden window that is filled with pages and then printed. Once it is closed, whatever waits on it rejects. */
export interface PrintWindow {
  addPages(pages: string): Promise<void>
  /** Prints the pages added so far, and takes them out of the window. */
  takePdf(): Promise<Uint8Array>
  /** Shows the system's print dialog. A cancel there is no failure. */
  print(): Promise<void>
  close(): void
}

export type OpenPrintWindow = (settings: PrintSettings) => PrintWindow
