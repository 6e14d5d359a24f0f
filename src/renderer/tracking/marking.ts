import { ref, shallowRef } from 'vue'
import type { MarkRequest } from '@shared/api/tracking'
import type { Duty } from '@shared/tracking/duty'
import type { Status } from '@shared/tracking/status'
import { useTracking } from './store'

/** The time that the officer has chosen for markings. Undefined means the present. */
export const markingTime = ref<MarkRequest['at']>()

/** The posts that `DropOutDialog` is asking about. */
export const dropping = shallowRef<{ posts: readonly Duty[]; done: (marked: boolean) => void }>()

function askWhy(posts: readonly Duty[]): Promise<boolean> {
  return new Promise((resolve) => {
    const done = (marked: boolean): void => {
      dropping.value = undefined
      resolve(marked)
    }
    dropping.value = { posts, done }
  })
}

/** Asks for the reason before anyone is dropped. Says whether the posts were marked. */
export async function markPosts(posts: readonly Duty[], status: Status): Promise<boolean> {
  const remaining = posts.filter((post) => post.status !== 'droppedOut')
  if (status === 'droppedOut' && remaining.length > 0) return askWhy(remaining)
  await useTracking().mark(posts, status, { at: markingTime.value })
  return true
}
