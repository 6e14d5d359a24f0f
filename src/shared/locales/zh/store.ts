import type { store as english } from '../en/store'
import type { Translation } from '../translation'

export const store: Translation<typeof english> = {
  diskFull: '磁盘已满，未作任何更改。请释放空间后重试',
  noAccess: '此位置只读或没有使用权限，未作任何更改',
  diskFault: '无法读写磁盘，磁盘可能已满或被拔出，未作任何更改',
  busy: '其他程序正在使用，未作任何更改，请稍后重试',
  damaged: '数据库已损坏',
  notFound: '文件或文件夹不存在',
  notFolder: '路径中有一部分是文件而不是文件夹',
  isFolder: '这是文件夹而不是文件',
  nameTooLong: '名称过长'
}
