import {
  certificateOfUse,
  FIELDS,
  SEVERAL_COLUMNS,
  skillOfUse,
  type ColumnUse,
  type Field
} from '@shared/api/importing'
import { groupBy } from '@shared/records'
import type { Catalogue } from '@shared/roster/catalogue'
import { halfWidth } from '@shared/text/clean'
import { numberReading } from '../../sheets/numbers'
import { canBeId, saysLeader } from '../cells/words'
import { headingReader, itemFinder, RANK, skillNameIn, type Meaning } from './headings'
import { fits, holdsTimeUnits, isCertificateDate, isLevelWord, type Sample } from './samples'
import type { Claim } from './sheet-kind'
import { certificateHeading, fieldNamed, namesCertificate, namesCourse, namesPlainId } from './vocabulary'

/** A second column of these does no harm: the first is read, and the other is listed as unused. */
const FIRST_WINS: ColumnUse[] = ['notes', 'course', 'vehicle']

/** Turns an answer such as "phone", "H1" or "new-skill" into a use. Gives null for "ignore". */
export function useReader({
  skills,
  certificateKinds
}: Catalogue): (answer: string, sample: Sample) => ColumnUse | null | undefined {
  const [meaningsOf, findSkill, findKind] = [headingReader(skills), itemFinder(skills), itemFinder(certificateKinds)]
  return (answer, sample) => {
    if (answer === 'ignore') return null
    if (answer !== 'new-skill' && answer !== 'new-certificate') {
      const kind = findKind(certificateOfUse(answer) ?? answer)
      return (
        FIELDS.find((field) => field === answer) ??
        meaningsOf(answer)[0]?.use ??
        fieldNamed(answer) ??
        (kind === undefined ? undefined : `certificate:${kind}`)
      )
    }
    // The cells of such a column name the skills or certificates, and its heading does not.
    const holdsNames =
      meaningsOf(sample.heading).some(({ use }) => ['skill', 'skills', 'course', 'certificate'].includes(use)) &&
      fits('course', sample)
    if (holdsNames) return answer === 'new-skill' ? 'skill' : 'certificate'
    const name =
      answer === 'new-skill'
        ? skillNameIn(sample.heading)
        : certificateHeading(halfWidth(sample.heading)).name.replace(/\s+/g, ' ')
    if (name === '' || !canBeId(name)) return undefined
    return answer === 'new-skill' ? `level:${findSkill(name) ?? name}` : `certificate:${findKind(name) ?? name}`
  }
}

export function recognised(samples: Sample[], { skills, certificateKinds }: Catalogue): Claim[] {
  const [meaningsOf, findKind] = [headingReader(skills), itemFinder(certificateKinds)]
  const claims = samples.flatMap((sample): Claim[] => {
    if (!sample.heading) return []
    const holdsDates = sample.mostly(isCertificateDate)
    const kind = findKind(certificateHeading(halfWidth(sample.heading)).name)
    const meanings = meaningsOf(sample.heading).filter(({ use, rank }) =>
      skillOfUse(use) === undefined
        ? (rank < RANK.loose && (use !== 'certificate' || sample.cells.length === 0)) || fits(use, sample)
        : !holdsDates
    )
    if (kind !== undefined && meanings.length === 0 && (holdsDates || sample.mostly(isLevelWord)))
      return [{ use: `certificate:${kind}`, rank: RANK.usual, sample }]
    // "Availability" may say whether people can come, or when. Its values tell which.
    const saysWhen = ({ use, rank }: Meaning): boolean =>
      use === 'available' && rank < RANK.loose && fits('weekly', sample)
    return meanings.map((meaning) => ({ ...meaning, ...(saysWhen(meaning) && { use: 'weekly' as const }), sample }))
  })
  const has = (...uses: ColumnUse[]): boolean => claims.some(({ use }) => uses.includes(use))
  // Beside a given name and a family name, "Username" is only for logging in.
  const isLogin = ({ use, rank }: Claim): boolean =>
    use === 'name' && rank === RANK.loose && has('givenName') && has('familyName')
  const title = samples.find((sample) => /^(?:title|type|description)$/i.test(sample.heading) && fits('course', sample))
  const about = (names: (heading: string) => boolean): boolean => samples.some(({ heading }) => names(heading))
  // "Title" and "Type" name a course or a certificate only on a sheet whose other columns are about one.
  if (title && !has('skill', 'skills', 'course', 'certificate', 'entryKind', 'phone')) {
    if (has('expiresOn') && about(namesCertificate))
      claims.push({ use: 'certificate', rank: RANK.loose, sample: title })
    else if (has('date') && has('hours', 'level') && about(namesCourse))
      claims.push({ use: 'course', rank: RANK.loose, sample: title })
  }
  return [
    ...claims.filter((claim) => !isLogin(claim) && !(claim.use === 'base' && holdsTimeUnits(claim.sample))),
    ...gradesAsLevels(claims)
  ]
}

/** Beside a skill or a course, "Grade" or "等级" is the level in it, if it holds fractions or words. */
function gradesAsLevels(claims: Claim[]): Claim[] {
  if (!claims.some(({ use }) => use === 'skill' || use === 'course')) return []
  return claims
    .filter(
      ({ use, sample }) =>
        use === 'grade' && sample.mostly((cell) => (numberReading(cell)?.comma ?? 1) < 1 || isLevelWord(cell))
    )
    .map(({ sample }) => ({ sample, use: 'level', rank: RANK.fallback }))
}

/** Gives each column one use. Columns that claim one use equally are returned as `ties`. */
export function assign(claims: Claim[]): { used: Claim[]; ties: Claim[][] } {
  const used: Claim[] = []
  const ties: Claim[][] = []
  // "Base name" names the base in the column beside it, or else is the base. A level goes before a pass or fail.
  const isLate = ({ use, rank }: Claim): number =>
    Number(use === 'crew' ? rank === RANK.fallback : ['baseName', 'crewName', 'attendance'].includes(use))
  for (const [use, rivals] of groupBy(
    [...claims].sort((a, b) => isLate(a) - isLate(b) || a.rank - b.rank),
    (claim) => claim.use
  )) {
    const free = rivals.filter(
      ({ sample }, at) =>
        !used.some((claim) => claim.sample === sample) && rivals.findIndex((rival) => rival.sample === sample) === at
    )
    const best = free.filter(({ rank }) => rank === free[0].rank)
    const takesAll = SEVERAL_COLUMNS.includes(use) || certificateOfUse(use) !== undefined
    if (!takesAll && best.length > 1 && !FIRST_WINS.includes(use) && best[0].rank < RANK.fallback) ties.push(best)
    // "Employee ID" is preferred to "ID", which may only number the rows.
    const likeliest = best.find(({ sample }) => use === 'id' && !namesPlainId(sample.heading))
    const isNumbering =
      use === 'id' &&
      free.length > 1 &&
      free[0].rank !== RANK.chosen &&
      namesPlainId(free[0].sample.heading) &&
      free[0].sample.countsRows
    if (isNumbering && best.length === 1 && free[1].rank < RANK.loose) ties.push([free[0], free[1]])
    used.push(
      ...(takesAll
        ? free
        : likeliest
          ? [likeliest]
          : isNumbering && free[1].rank < RANK.loose
            ? [free[1]]
            : best.slice(0, 1))
    )
  }
  const has = (use: Field): boolean => used.some((claim) => claim.use === use)
  const needs: Partial<Record<ColumnUse, Field>> = {
    leader: 'crew',
    startTime: 'endTime',
    endTime: 'startTime',
    vehicle: 'crew',
    crewName: 'crew',
    issuedOn: 'certificate',
    expiresOn: 'certificate'
  }
  // Beside a station, "Team" is a crew only if the sheet also names leaders or vehicles.
  const isLed = ({ use, sample }: Claim): boolean =>
    use === 'leader' && (saysLeader(sample.heading) || sample.texts.some(saysLeader))
  const isDoubtfulCrew = ({ use, rank }: Claim): boolean =>
    use === 'crew' && rank === RANK.fallback && !has('vehicle') && !used.some(isLed)
  if (used.some(isDoubtfulCrew)) used.splice(used.findIndex(isDoubtfulCrew), 1)
  const isOfUse = ({ use, rank }: Claim): boolean => rank === RANK.chosen || has(needs[use] ?? (use as Field))
  return { used: used.filter(isOfUse), ties: ties.filter(([first]) => isOfUse(first)) }
}
