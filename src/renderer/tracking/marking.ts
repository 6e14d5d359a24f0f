import { ref } from 'vue'
import type { MarkRequest } from '@shared/api/tracking'
import type { Duty } from '@shared/tracking/duty'
import type { Status } from '@shared/tracking/status'
import { t } from '../i18n'
import { confirm } from '../shell/feedback'
import { useTracking } from './store'

/** The time that the officer has chosen for markings. Undefined means the present. */
export const markingTime = ref<MarkRequest['at']>()

/** Asks first before several people are dropped at once. Says whether the posts were marked. */
export async function markPosts(posts: readonly Duty[], status: Status): Promise<boolean> {
  const count = new Set(posts.filter((post) => post.status !== 'droppedOut').map(({ rescuer }) => rescuer)).size
  const question = {
    title: t('tracking.list.dropTitle', { count }),
    text: t('tracking.list.dropText'),
    action: t('tracking.list.dropAction'),
    danger: true
  }
  if (status === 'droppedOut' && count > 1 && !(await confirm(question))) return false
  await useTracking().mark(posts, status, { at: markingTime.value })
  return true
}
