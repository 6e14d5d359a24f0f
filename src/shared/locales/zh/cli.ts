import type { cli as english } from '../en/cli'
import type { Translation } from '../translation'

export const cli: Translation<typeof english> = {
  progress: { time: '正在规划：{seconds} 秒', best: '当前最佳适应度 {fitness}', gap: '差距 {gap}' },
  column: {
    posts: '岗位',
    filled: '已安排',
    vacant: '空缺',
    firstArrival: '首批到达（小时）',
    lastArrival: '末批到达（小时）',
    firstTime: '首批到达',
    lastTime: '末批到达',
    underWay: '已出动',
    planned: '新安排',
    belowMinimum: '最低覆盖缺口',
    trainingHours: '培训（小时）',
    cost: '费用',
    responsePenalty: '响应损失',
    vacancyPenalty: '空缺损失',
    utility: '效用'
  },
  summary: {
    filled: '{posts} 个岗位中已安排 {filled} 个。{roster} 人中派出 {people} 人，其中 {redispatched} 人再派遣。',
    from: '从 {time} 起规划。时间均为 {zone} 时区。',
    held: '已安排的岗位中，有 {count} 个由已出动的人员担任。',
    spares: '有 {count} 名班组成员在某些时段随队前往，不担任岗位。',
    firstByClock: '首批派出人员于 {time} 到达 {site}。',
    neediest: '{site}缺口最大：{count} 个岗位。',
    first: '首批队伍在 {scenario} 开始后 {hours} 个工作小时到达 {site}。',
    shortfall: '无法满足最低覆盖。缺口为 {count} 个岗位，已是所有方案中最少的。',
    shortfallInTime: '未满足最低覆盖，缺口为 {count} 个岗位。时间已用完，可能存在缺口更小的方案。',
    shortSites: '低于最低覆盖的灾点：{sites}。',
    moreSites: '……另有 {count} 个灾点，缺人均不多于以上各处。',
    training: '培训共需 {hours} 小时，费用 {cost}。',
    trainingOfBudget: '培训共需 {hours} 小时，费用 {cost}，预算为 {budget}。',
    saving: '再派遣节省培训 {hours} 小时、费用 {cost}。',
    changes: '已下达的 {issued} 项安排中保留 {kept} 项，新增 {added} 项。',
    fitness: '适应度 {fitness}，使用 {algorithm} 算法，用时 {seconds} 秒。',
    bound: '任何方案都不会超过上界 {bound}，差距为 {gap}。',
    noBound: '此算法不能证明方案与最优的差距，exact 算法可以。',
    timedOut: '已到时间上限，搜索结束。这是此前找到的最佳方案。'
  },
  data: {
    none: '{folder} 中没有 Muster 数据。请检查 --data 或 MUSTER_DATA。',
    backedUp: '已将备份保存为 {file}',
    restored: '已恢复 {file}。被替换的数据保存在 {folder} 中'
  },
  check: {
    valid: '方案有效。适应度 {fitness}。',
    invalid: '{file} 不是有效的方案：有 {count} 处问题。',
    moreViolations: '……另有 {count} 处。加上 --json 可全部列出。',
    claims: '未采用文件中的数值，其中一些与计算结果不同：{figures}。',
    claim: '{figure} 为 {actual}（文件中为 {claimed}）'
  }
}
