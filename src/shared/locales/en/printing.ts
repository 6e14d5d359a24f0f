export const printing = {
  preview: 'Print preview',
  paper: 'Paper',
  goTo: 'Go to page',
  sheets: '{count} page in all | {count} pages in all',
  print: 'Print…',
  savePdf: 'Save as PDF…',
  browserHint: 'For a PDF, press Print and choose “Save as PDF” in the browser’s dialog.',
  long: 'The print dialog can take minutes to open with this many. One base or site at a time is quicker.',
  layingOut: 'Laying out the pages',
  preparing: 'Preparing the pages',
  to: { printer: 'Printing', pdf: 'Writing the PDF' },
  stopped: 'Printing stopped before it was done. Try again, or print fewer pages at a time.',
  failed: 'The printer did not take the pages ({cause}). Check that it is connected, or save a PDF instead.',
  pageOf: 'Page {page} of {pages}',
  draft: 'DRAFT\nNot issued',
  signature: 'Signature',
  dateAndTime: 'Date and time'
}
