import type { plans as english } from '../en/plans'
import type { Translation } from '../translation'

export const plans: Translation<typeof english> = {
  gone: '此方案已不存在。',
  solverDied: '求解器意外停止。已保存的内容不受影响，请重试。',
  solverDiedKept: '求解器意外停止。当时的最佳方案已通过检查并保存为“{name}”。可重新制定方案以寻找更好的结果。',
  busy: '求解器正在工作。请等待，或在“方案”页面停止求解。',
  invalid: '求解器给出的方案违反规则，未予保存。请尝试其他算法。',
  hasOrders: '已根据“{name}”下达命令，不能删除。',
  dataReplaced: '求解期间数据已从备份恢复，因此该方案未予保存。',
  numbered: '方案 {number}',
  searchedOn: '{name}（继续搜索后）',
  notSettled: '“{name}”的搜索并非因不再改进而结束。请重新制定方案。',
  picker: '当前方案',
  choice: '{title} · 岗位 {filled}/{posts}',
  choiceOutOfDate: '{plan} · 已过时',
  ready: '“{name}”已完成',
  stoppedEmpty: '停止时尚无方案，未保存任何内容。',
  progress: {
    label: '求解进度',
    searching: '正在寻找最佳方案（{algorithm}）',
    whatIf: '正在试算',
    checking: '正在按全部规则检查方案',
    saving: '正在保存方案',
    step: '{doing}，第 {step} 项，共 {steps} 项',
    elsewhere: '这是另一事件的求解。',
    nothingYet: '尚无方案。',
    best: '目前最佳：{posts} 个岗位已填补 {filled} 个，得分 {fitness}。',
    bestWithGap: '目前最佳：{posts} 个岗位已填补 {filled} 个，与最优相差不超过 {gap}。',
    stop: '停止',
    stopKeeps: '停止后保留目前的最佳方案。'
  }
}
