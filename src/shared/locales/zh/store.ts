import type { store as english } from '../en/store'
import type { Translation } from '../translation'

export const store: Translation<typeof english> = {
  diskFull: '磁盘已满，未作任何更改。请释放空间后重试',
  noAccess: '此位置只读或没有使用权限，未作任何更改',
  diskFault: '无法读写磁盘，磁盘可能已满或被拔出，未作任何更改',
  busy: '其他程序正在使用，未作任何更改，请稍后重试',
  damaged: '数据库已损坏，文件保持原样',
  recover: '请打开应用或运行“muster restore”，恢复到最近的完好备份。',
  newer: '此文件由更新版本的 Muster 写入，文件保持原样。请升级 Muster 后再打开',
  notBackup: '这不是 Muster 备份，或备份已损坏。未作任何更改',
  noBackup: '{folder} 中没有完好的备份，请指定要恢复的备份文件。',
  overItself: '备份不能覆盖数据库本身。',
  restoring: '正在恢复备份，请稍后重试。',
  notDamaged: '数据库并未损坏，已予保留。',
  notFound: '文件或文件夹不存在',
  notFolder: '路径中有一部分是文件而不是文件夹',
  isFolder: '这是文件夹而不是文件',
  nameTooLong: '名称过长'
}
