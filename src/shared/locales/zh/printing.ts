import type { printing as english } from '../en/printing'
import type { Translation } from '../translation'

export const printing: Translation<typeof english> = {
  preview: '打印预览',
  paper: '纸张',
  goTo: '转到页',
  sheets: '共 {count} 页',
  print: '打印…',
  savePdf: '另存为 PDF…',
  browserHint: '如需 PDF，请点击“打印”，并在浏览器的对话框中选择“另存为 PDF”。',
  long: '页数较多，打印对话框可能需要几分钟才能打开。按基地或灾点分批打印会更快。',
  layingOut: '正在排版',
  preparing: '正在准备页面',
  to: { printer: '正在打印', pdf: '正在生成 PDF' },
  stopped: '打印未完成即已中止。请重试，或分批打印。',
  failed: '打印机未接收页面（{cause}）。请检查连接，或改为保存 PDF。',
  pageOf: '第 {page} 页，共 {pages} 页',
  draft: '草稿\n尚未签发',
  signature: '签名',
  dateAndTime: '日期和时间'
}
