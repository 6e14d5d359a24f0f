import { InvalidArgumentError, Option, type Command } from 'commander'
import { DATE_ORDERS, DECIMAL_MARKS } from '@shared/api/importing'
import { isDay } from '@shared/text/day'

export function checked<T>(read: (text: string) => T | false, expected: string): (text: string) => T {
  return (text) => {
    const value = read(text)
    if (value === false) throw new InvalidArgumentError(`It must be ${expected}.`)
    return value
  }
}

export const day = checked((text) => isDay(text) && text, 'a date such as 2026-03-01')

/** The flags that answer the questions which any sheet can raise. */
export function withSheetFlags(command: Command): Command {
  return command
    .option('--sheet <name>', 'the sheet of a workbook to read')
    .option('--encoding <name>', 'of a text file: utf-8, gb18030, windows-1252, big5 and others')
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(DATE_ORDERS))
    .addOption(new Option('--decimal <mark>', 'how to read 1,500 and 1.500').choices(DECIMAL_MARKS))
}
