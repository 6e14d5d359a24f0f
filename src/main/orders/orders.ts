import type { OrderSet, Withdrawal } from '@shared/api/orders'
import type { Case } from '@shared/model/case'
import { splitByFolding, type Amendment } from '@shared/orders/amendment'
import type { Order, OrderContent } from '@shared/orders/order'
import type { Database } from '../store/store'
import { getIssue, headingsUpTo, noticesOfIssue, overviewOfIssue } from './issues'

interface OrderRow {
  number: number
  issue: number
  revisedIn: number | null
  content: string
  replaces: string
}

const numbersOf = (json: string): number[] => (JSON.parse(json) as number[]).sort((a, b) => a - b)

/** Reads each order as it stood in the issue whose number is `values.issue`. */
function ordersWhere(
  db: Database,
  condition: string,
  values: { incidentId: number; issue: number; list?: string }
): Order[] {
  return db
    .prepare<[typeof values], OrderRow>(
      `SELECT number, issued_in AS issue, revision.issue AS revisedIn, coalesce(revision.content, orders.content) AS content,
              (SELECT json_group_array(replaced) FROM order_replacements
               WHERE incident_id = orders.incident_id AND order_number = orders.number) AS replaces
       FROM orders
       LEFT JOIN order_revisions AS revision ON (revision.incident_id, order_number) = (orders.incident_id, number)
        AND revision.issue = (SELECT max(issue) FROM order_revisions
                              WHERE incident_id = orders.incident_id AND order_number = orders.number AND issue <= :issue)
       WHERE orders.incident_id = :incidentId AND ${condition} ORDER BY number`
    )
    .all(values)
    .map(({ number, issue, revisedIn, content, replaces }) => ({
      ...(JSON.parse(content) as OrderContent),
      number,
      issue,
      ...(revisedIn && { revisedIn }),
      replaces: numbersOf(replaces)
    }))
}

export function ordersInForce(db: Database, incidentId: number): Order[] {
  return ordersWhere(db, 'withdrawn_in IS NULL', { incidentId, issue: Number.MAX_SAFE_INTEGER })
}

/** 0 before the first issue. */
export function lastOrderNumber(db: Database, incidentId: number): number {
  const sql = 'SELECT max(number) FROM orders WHERE incident_id = ?'
  return db.prepare<[number], number | null>(sql).pluck().get(incidentId) ?? 0
}

/** Those in force that a plan of the case can change: all but the orders of the scenarios that it has folded away. */
export function ordersOpenTo(db: Database, incidentId: number, theCase: Pick<Case, 'earlier'>): Order[] {
  if (!theCase.earlier) return ordersInForce(db, incidentId)
  const recent = `SELECT order_number FROM order_members INDEXED BY order_members_by_scenario
                  WHERE incident_id = :incidentId AND scenario NOT IN (SELECT value FROM json_each(:list))`
  const values = { incidentId, issue: Number.MAX_SAFE_INTEGER, list: JSON.stringify(theCase.earlier.scenarios) }
  return splitByFolding(ordersWhere(db, `withdrawn_in IS NULL AND number IN (${recent})`, values), theCase)[1]
}

export function ordersOfPeople(db: Database, incidentId: number, rescuers: Iterable<string>): Order[] {
  const theirs = `SELECT order_number FROM order_members INDEXED BY order_members_by_rescuer
                  WHERE incident_id = :incidentId AND rescuer IN (SELECT value FROM json_each(:list))`
  const values = { incidentId, issue: Number.MAX_SAFE_INTEGER, list: JSON.stringify([...rescuers]) }
  return ordersWhere(db, `withdrawn_in IS NULL AND number IN (${theirs})`, values)
}

/** Those of these numbers that are no longer in force. */
export function withdrawnOrders(db: Database, incidentId: number, numbers: ReadonlySet<number>): Order[] {
  if (numbers.size === 0) return []
  const values = { incidentId, issue: Number.MAX_SAFE_INTEGER, list: JSON.stringify([...numbers]) }
  return ordersWhere(db, 'withdrawn_in IS NOT NULL AND number IN (SELECT value FROM json_each(:list))', values)
}

/** The orders in force that have taken a withdrawn order's place, through any number of amendments. Undefined for any other number. */
export function replacementsOf(db: Database, incidentId: number, number: number): number[] | undefined {
  if (withdrawnOrders(db, incidentId, new Set([number])).length === 0) return undefined
  return db
    .prepare<[object], number>(
      `WITH RECURSIVE line (number) AS (
         SELECT :number UNION SELECT order_number FROM order_replacements JOIN line ON replaced = line.number
         WHERE incident_id = :incidentId
       )
       SELECT number FROM line JOIN orders USING (number) WHERE incident_id = :incidentId AND withdrawn_in IS NULL ORDER BY 1`
    )
    .pluck()
    .all({ incidentId, number })
}

export function getOrderSet(db: Database, issueId: number): OrderSet {
  const issue = getIssue(db, issueId)
  const values = { incidentId: issue.incidentId, issue: issue.number }
  return {
    headings: headingsUpTo(db, issue),
    orders: ordersWhere(db, 'issued_in <= :issue AND (withdrawn_in IS NULL OR withdrawn_in > :issue)', values),
    withdrawn: ordersWhere(db, 'withdrawn_in = :issue', values),
    notices: noticesOfIssue(db, issueId),
    overview: overviewOfIssue(db, issueId)
  }
}

export function listWithdrawals(db: Database, incidentId: number): Withdrawal[] {
  return db
    .prepare<[number], { order: number; issue: number; replacedBy: string }>(
      `SELECT number AS "order", withdrawn_in AS issue,
              (SELECT json_group_array(order_number) FROM order_replacements
               WHERE incident_id = orders.incident_id AND replaced = orders.number) AS replacedBy
       FROM orders WHERE incident_id = ? AND withdrawn_in IS NOT NULL ORDER BY number`
    )
    .all(incidentId)
    .map((row) => ({ ...row, replacedBy: numbersOf(row.replacedBy) }))
}

export function recordOrders(db: Database, incidentId: number, issue: number, amendment: Amendment): void {
  const withdraw = db.prepare('UPDATE orders SET withdrawn_in = ? WHERE incident_id = ? AND number = ?')
  for (const { number } of amendment.withdrawn) withdraw.run(issue, incidentId, number)
  const insertOrder = db.prepare('INSERT INTO orders VALUES (?, ?, ?, NULL, ?)')
  const insertMember = db.prepare('INSERT INTO order_members VALUES (?, ?, ?, ?)')
  const insertReplacement = db.prepare('INSERT INTO order_replacements VALUES (?, ?, ?)')
  const insertRevision = db.prepare('INSERT INTO order_revisions VALUES (?, ?, ?, ?)')
  for (const { number, issue: issuedIn, revisedIn, replaces, ...content } of amendment.orders) {
    if (revisedIn === issue) insertRevision.run(incidentId, number, issue, JSON.stringify(content))
    if (issuedIn !== issue) continue
    insertOrder.run(incidentId, number, issue, JSON.stringify(content))
    for (const { id } of content.members) insertMember.run(incidentId, number, id, content.scenario.id)
    for (const replaced of replaces) insertReplacement.run(incidentId, number, replaced)
  }
}
