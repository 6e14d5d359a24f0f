import { labelOf, type Problem } from '@shared/model/problem'
import type { Order } from '@shared/orders/order'
import { placementKey } from '@shared/steering/edit'
import { nameById } from '@shared/text/names'
import { statusTime, type Duty } from '@shared/tracking/duty'
import { t } from '../i18n'
import { isBack, timeText } from './wording'

export interface TrackRow {
  key: string
  post: Duty
  name: string
  scenario: string
  site: string
  task: string
  /** None for a post that an amendment has taken away. */
  order?: Order
}

/** Names are as the orders print them. */
export function trackRows(posts: readonly Duty[], problem: Problem): TrackRow[] {
  return posts.map((post) => {
    const { order, member } = post
    return {
      key: placementKey(post),
      post,
      order: post.inForce ? order : undefined,
      name: member.name,
      scenario: order.scenario.name,
      site: order.site.name,
      task: post.task === null ? t('common.spare') : (member.task?.name ?? nameById(problem.tasks, post.task))
    }
  })
}

export const personOf = ({ name, post }: TrackRow): string => labelOf({ id: post.rescuer, name })

export const sinceOf = (post: Duty): number | undefined => (isBack(post) ? post.back : statusTime(post))

export function sinceText({ post }: TrackRow): string {
  const since = sinceOf(post)
  return since === undefined ? '' : timeText(since)
}
