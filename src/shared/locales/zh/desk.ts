import type { desk as english } from '../en/desk'
import type { Translation } from '../translation'

export const desk: Translation<typeof english> = {
  all: {
    onSite: '全部签到',
    released: '全部签退',
    named: '{action}：{place}',
    place: '{site}，{scenario}',
    ended: '班次已结束，仍有人在场。'
  },
  drop: {
    title: '{name} 为何退出？',
    titleOfSeveral: '这 {count} 人为何退出？',
    people: '{people}。',
    absence: '同时在名册中登记缺勤，其他事件也不再安排',
    absenceOfSome: '同时为其中在名册内的 {count} 人登记缺勤',
    until: '缺勤的最后一天',
    untilHint: '留空表示另行通知。撤销和恢复不会取消缺勤，请在名册中结束。',
    untilMistake: '请填写今天或以后的日期，或留空。',
    reason: '原因'
  },
  strain: {
    title: '休息与勤务',
    longDuty: '勤务结束 {duration} 后仍在 {site}：{people}。',
    absent: '在本事件有命令，但届时无法出勤：{people}。',
    clash: '在本事件有命令，但已被{incident}占用：{people}。',
    due: {
      shortRests: '{count} 人在下一道命令之前休息不足。',
      longDuties: '{count} 人在勤务结束很久后仍在现场。',
      clashes: '{count} 名已接到本事件命令的人员无法出勤，或被其他事件占用。'
    },
    forgotten: '他们是否已按时撤离？',
    asPrinted: '按命令时间签退…',
    asPrintedTitle: '这 {count} 人是否已按时撤离？',
    asPrintedText:
      '将登记以下人员在命令结束时撤离：{people}。工时和休息都按该时间计算。如有人继续工作，请先在“人员”中为他们签退。',
    asPrintedAction: '按命令时间签退'
  },
  take: {
    bound: '{count} 人在{incidents}有命令、勤务或休息，该时段不会安排他们。',
    open: '抽调人员…',
    title: '从其他事件抽调人员',
    shift: '用于',
    warning: '他们中间得不到休息。他们在原事件中与此冲突的命令立即终止，原事件必须重新规划。此操作无法撤销。',
    list: '被其他事件占用的人员',
    crews: '班组整组勾选。',
    incident: '事件',
    now: '现状',
    state: { out: '已出勤：{site}', ordered: '已下令', resting: '休息中' },
    freeAt: '休息结束',
    action: '抽调 {count} 人',
    done: '{count} 人已可用于本事件。请规划或重新规划以派出他们。'
  },
  standDown: {
    tab: '待通知人员（{count}）',
    before: '关闭事件将取消 {count} 人的命令。请电话通知他们不要出发。',
    after: '关闭事件时已取消 {count} 人的命令。请电话通知他们不要出发。',
    printLater: '事件关闭后，可在此打印他们的通知单。',
    list: '待通知人员',
    notices: '打印取消派遣通知单',
    amendment: '打印电话通知名单'
  },
  onlySeen: '无人登记的项目不会勾选。',
  deleting: {
    out: '仍有 {count} 人在外：{people}。删除后 Muster 将不再知道他们在哪里。',
    unknown: 'Muster 无法读取是否仍有人在外。'
  },
  person: {
    title: '勤务记录',
    empty: '尚无记录。各事件的命令、签到和签退都会显示在这里。',
    when: '时间',
    what: '事项',
    officer: '登记人',
    unseen: '时间未登记',
    corrected: '已更正',
    kind: {
      called: '接到命令',
      held: '尚未行动',
      beganTraining: '开始培训',
      setOut: '出发',
      arrived: '到场',
      left: '撤离',
      back: '已返回驻地',
      droppedOut: '退出',
      tookPost: '接替岗位',
      reinstated: '恢复可用',
      retracted: '已收回',
      undone: '已撤销'
    }
  }
}
