import type { shell as english } from '../en/shell'
import type { Translation } from '../translation'

export const shell: Translation<typeof english> = {
  unknownCommand: 'Muster 没有此命令。',
  fault: 'Muster 内部出错，未作任何更改。详情见 {log}。',
  disconnected: 'Muster 已停止运行。请重新启动，并打开它显示的地址。',
  tooLarge: '内容过大，无法发送给 Muster。',
  unreadable: '无法读取文件',
  screenFault: '此页面出现故障，已保存的内容不受影响。',
  dismiss: '收起此对话框',
  refused: '无法完成此操作',
  navigation: '页面',
  skip: '跳到正文',
  closed: '已结束',
  sortBy: '按{column}排序',
  screen: {
    incidents: '事件',
    setup: '设定',
    situation: '态势',
    plan: '方案',
    compare: '比较',
    orders: '命令',
    track: '跟踪与调整',
    close: '结束事件',
    roster: '名册',
    person: '人员',
    readiness: '战备情况',
    importing: '导入与导出',
    catalogue: '目录',
    audit: '审计日志',
    settings: '设置'
  },
  group: { people: '人员' }
}
