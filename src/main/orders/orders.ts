import type { OrderSet, Withdrawal } from '@shared/api/orders'
import type { Amendment } from '@shared/orders/amendment'
import type { Order, OrderContent } from '@shared/orders/order'
import type { Database } from '../store/store'
import { getIssue, headingsUpTo, noticesOfIssue, overviewOfIssue } from './issues'

interface OrderRow {
  number: number
  issue: number
  content: string
  replaces: string
}

const numbersOf = (json: string): number[] => (JSON.parse(json) as number[]).sort((a, b) => a - b)

function ordersWhere(db: Database, condition: string, values: Record<string, number>): Order[] {
  return db
    .prepare<[Record<string, number>], OrderRow>(
      `SELECT number, issued_in AS issue, content,
              (SELECT json_group_array(replaced) FROM order_replacements
               WHERE incident_id = orders.incident_id AND order_number = orders.number) AS replaces
       FROM orders WHERE incident_id = :incidentId AND ${condition} ORDER BY number`
    )
    .all(values)
    .map(({ number, issue, content, replaces }) => ({
      ...(JSON.parse(content) as OrderContent),
      number,
      issue,
      replaces: numbersOf(replaces)
    }))
}

export function ordersInForce(db: Database, incidentId: number): Order[] {
  return ordersWhere(db, 'withdrawn_in IS NULL', { incidentId })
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
  for (const { number, issue: issuedIn, replaces, ...content } of amendment.orders) {
    if (issuedIn !== issue) continue
    insertOrder.run(incidentId, number, issue, JSON.stringify(content))
    for (const { id } of content.members) insertMember.run(incidentId, number, id, content.scenario.id)
    for (const replaced of replaces) insertReplacement.run(incidentId, number, replaced)
  }
}
