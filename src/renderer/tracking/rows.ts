import { labelOf, placeName, type Problem } from '@shared/model/problem'
import type { Order } from '@shared/orders/order'
import { placementKey } from '@shared/steering/edit'
import { nameById } from '@shared/text/names'
import type { TrackedPost } from '@shared/tracking/status'
import { isTimed, statusTime } from '@shared/tracking/timeline'
import { t } from '../i18n'
import { timeText } from './wording'

export interface TrackRow {
  key: string
  post: TrackedPost
  name: string
  scenario: string
  site: string
  task: string
  /** None for a post that an amendment has taken away. */
  order?: Order
}

/** Names are as the orders print them. */
export function trackRows(posts: readonly TrackedPost[], problem: Problem): TrackRow[] {
  return posts.map((post) => {
    const { order, member } = isTimed(post) ? post : { order: undefined, member: undefined }
    return {
      key: placementKey(post),
      post,
      order,
      name: member?.name ?? nameById(problem.rescuers, post.rescuer),
      scenario: order?.scenario.name ?? nameById(problem.scenarios, post.scenario),
      site: order?.site.name ?? placeName(problem, post.site),
      task: post.task === null ? t('common.spare') : (member?.task?.name ?? nameById(problem.tasks, post.task))
    }
  })
}

export const personOf = ({ name, post }: TrackRow): string => labelOf({ id: post.rescuer, name })

export function sinceText({ post }: TrackRow): string {
  const since = statusTime(post)
  return since === undefined ? '' : timeText(since)
}
