export const STAGES = ['ordered', 'inTraining', 'travelling', 'onSite', 'released'] as const
export type Stage = (typeof STAGES)[number]

export const STATUSES = [...STAGES, 'droppedOut'] as const
export type Status = (typeof STATUSES)[number]

/** When each stage was reached, in epoch milliseconds. A time for `ordered` says that they had not begun when they were due to. */
export type StageTimes = Partial<Record<Stage, number>>

export function isAtLeast(stage: Stage, least: Stage): boolean {
  return STAGES.indexOf(stage) >= STAGES.indexOf(least)
}

export function hasReached({ stage }: { stage: Stage }, least: Stage): boolean {
  return isAtLeast(stage, least)
}

/** The posts of people who are on the way or on site. */
export function stillOut<Post extends { status: Status }>(posts: readonly Post[]): Post[] {
  return posts.filter(({ status }) => status === 'travelling' || status === 'onSite')
}

export function countByStatus(posts: readonly { status: Status }[]): Record<Status, number> {
  const counts = { ordered: 0, inTraining: 0, travelling: 0, onSite: 0, released: 0, droppedOut: 0 }
  for (const { status } of posts) counts[status]++
  return counts
}
