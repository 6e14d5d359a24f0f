import type { availability as english } from '../en/availability'
import type { Translation } from '../translation'

export const availability: Translation<typeof english> = {
  day: {
    mon: '周一',
    tue: '周二',
    wed: '周三',
    thu: '周四',
    fri: '周五',
    sat: '周六',
    sun: '周日',
    all: '每天',
    weekdays: '工作日',
    weekends: '周末'
  },
  weekly: '{days} {from} 至 {until} 不能到场',
  wholeDays: '{days}不能到场',
  atMost: '在现场最多 {hours} 小时',
  anyTime: '随时',
  both: '{first}；{second}',
  because: '{days}（{reason}）',
  absent: '离岗',
  retired: '已退出',
  endsFirst: '早于开始日期',
  form: {
    absence: '离岗 {number}',
    addAbsence: '添加离岗',
    removeAbsence: '删除离岗 {number}',
    reason: '原因',
    openEnded: '首尾两天都包括在内。结束日期未定时，“离岗结束”可留空。',
    time: '每周时段 {number}',
    addTime: '添加每周不能到场的时段',
    removeTime: '删除每周时段 {number}',
    days: '不能到场的日子',
    noDays: '请至少勾选一天。',
    from: '从',
    until: '至',
    nextDay: '次日',
    noLimit: '按单个岗位计。留空表示不限。'
  },
  sheet: {
    question: '标为“{value}”的人何时可以到场？',
    notForHelpers: '仅加入单个事件的人员不保留每周时段和最多小时数。涉及人数：{count}。',
    notHours: '“{value}”不是大于 0 的小时数',
    notAbsences: '“{value}”不是离岗列表，应写成“2026-03-01..2026-03-14 休假; 2026-05-02.. 受伤”'
  }
}
