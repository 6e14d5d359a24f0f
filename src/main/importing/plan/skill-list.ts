import type { Choice, PreviewColumn } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { refusal } from '@shared/refusal'
import type { CatalogueSkill } from '@shared/roster/catalogue'
import { newSkill } from '@shared/roster/levels'
import { someOf } from '@shared/text/message'
import type { Row } from '../../sheets/sheet'
import { choicesOf } from '../answers'
import { canBeId, wordKey } from '../cells/words'
import { itemFinder } from '../columns/headings'
import type { Table, WordAsker } from '../table'

/** Finds the skill that a word or a course's name stands for, and adds the centre's own. */
export class SkillList {
  readonly added: CatalogueSkill[] = []
  readonly find: (text: string) => string | undefined
  private readonly addedIds = new Map<string, string>()
  private readonly askWord: WordAsker
  private readonly choices: Choice[]

  constructor(
    private readonly table: Table,
    private readonly skills: readonly CatalogueSkill[]
  ) {
    this.find = itemFinder(skills)
    this.askWord = table.wordAsker()
    const known = skills.map(({ id, name }) => ({ value: id, label: id === name ? name : `${id} ${name}` }))
    this.choices = [...choicesOf('new-skill', 'ignore'), ...known]
  }

  get all(): CatalogueSkill[] {
    return [...this.skills, ...this.added]
  }

  private get isFull(): boolean {
    return this.skills.length + this.added.length >= LIMITS.skills
  }

  /** The id of the skill of this name, which is added if need be. */
  ensure(name: string): string {
    const id = this.find(name) ?? this.addedIds.get(wordKey(name))
    if (id !== undefined) return id
    if (this.isFull) throw refusal('importing.mistake.listFull', { value: name, limit: LIMITS.skills })
    this.added.push(newSkill(name))
    this.addedIds.set(wordKey(name), name)
    return name
  }

  /** Undefined for a word that is to be left out. */
  named(row: Row, column: PreviewColumn, word: string): string | undefined {
    const answer = this.askWord(row, column, word, () => {
      const known = this.find(word)
      const isNew =
        canBeId(word) && !/^(?:no|not|cannot) |^不会/i.test(word) && (!this.isFull || this.addedIds.has(wordKey(word)))
      return {
        why: known === undefined ? 'importQuestions.word.skill' : 'importQuestions.word.knownSkill',
        params: { known: someOf(this.skills.map(({ name }) => name)) },
        choices: canBeId(word) ? this.choices : this.choices.slice(1),
        suggestion:
          known ??
          (this.table.layout.skillsAreNew ? undefined : this.mentionedIn(word)) ??
          (isNew ? 'new-skill' : 'ignore'),
        certain: known !== undefined || (isNew && this.table.layout.skillsAreNew),
        read: (given) => this.find(given) ?? (given === 'skip' ? 'ignore' : undefined)
      }
    })
    return answer === 'ignore' ? undefined : answer === 'new-skill' ? this.ensure(word) : answer
  }

  /** "Rope refresher" is a course in Rope, and "Europe briefing" is not. */
  private mentionedIn(course: string): string | undefined {
    const spaced = (text: string): string =>
      ` ${text
        .split(/[^\p{L}\p{N}]+/u)
        .map(wordKey)
        .join(' ')
        .trim()} `
    const isIn = (name: string): boolean =>
      name.length > 1 && (/\p{sc=Han}/u.test(name) ? course.includes(name) : spaced(course).includes(spaced(name)))
    const [longest] = this.skills
      .filter(({ id, name }) => isIn(name) || isIn(id))
      .sort((a, b) => b.name.length - a.name.length)
    return longest?.id
  }
}
