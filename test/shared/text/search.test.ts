import { expect, test } from 'vitest'
import { labelOf } from '@shared/model/problem'
import { searchable, searched } from '@shared/text/search'

const names = ['Zoë Müller', 'José Ruiz', '王 芳', 'Team Ａ１']
const found = (query) => searched(names, query, (name) => [name])

test('a search passes over case, accents, width and the order of words', () => {
  expect(found('muller  ZOE')).toEqual(['Zoë Müller'])
  expect(found('Josè')).toEqual(['José Ruiz'])
  expect(found('王　芳')).toEqual(['王 芳'])
  expect(found('a1')).toEqual(['Team Ａ１'])
  expect(found(' ')).toEqual(names)
  expect(found('zoe ruiz')).toEqual([])
})

test('stray spaces make no difference to a phrase', () => {
  expect(searchable(' José \t Ruiz ')).toBe('jose ruiz')
})

test('a label leaves out the id only where the name has it as a word', () => {
  expect(labelOf({ id: 'A11', name: 'Site A11' })).toBe('Site A11')
  expect(labelOf({ id: 'A11', name: '' })).toBe('A11')
  expect(labelOf({ id: '1', name: 'Crew 12' })).toBe('Crew 12 (1)')
  expect(labelOf({ id: 'A', name: 'Ana Ruiz' })).toBe('Ana Ruiz (A)')
})
