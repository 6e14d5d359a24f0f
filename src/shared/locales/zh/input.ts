import type { input as english } from '../en/input'
import type { Translation } from '../translation'

export const input: Translation<typeof english> = {
  at: '{place}：{cause}',
  line: '第 {line} 行第 {column} 列',
  moreMistakes: '还有更多错误，请先修正以上各项。',
  missing: '此处必须填写',
  empty: '不能为空',
  wrongType: '{value} 不是{expected}',
  kind: {
    string: '文本',
    number: '数字',
    int: '整数',
    boolean: '布尔值（true 或 false）',
    array: '列表',
    object: '对象'
  },
  negative: '{value} 是负数，必须不小于 0',
  atLeast: '{value} 太小，不得小于 {limit}',
  above: '{value} 太小，必须大于 {limit}',
  atMost: '{value} 太大，上限为 {limit}',
  below: '{value} 太大，必须小于 {limit}',
  tooMany: '共有 {count} 项，上限为 {limit}',
  listTooLong: '项数过多，上限为 {limit}',
  tooLong: '文本过长，上限为 {limit} 个字符',
  notOneOf: '{value} 不在可选范围内：{choices}',
  valueIs: '{value} {cause}',
  notAllowed: '不能用于此处',
  encoding: '文本编码不是 UTF-8 或 UTF-16，请另存为 UTF-8',
  tooDeep: 'JSON 嵌套过深，上限为 {limit} 层',
  tooManyValues: '文件中的值过多，内存无法容纳，上限为 {limit} 个',
  tooManyObjects: '文件中的对象和列表过多，内存无法容纳，上限为 {limit} 个',
  misspelt: '没有此字段，是否应为“{meant}”？',
  ignoredFields: '{file} 的“format”为 {format}，因此以下字段不起作用：{fields}。要使用它们，请提高格式版本。',
  ignoredTitle: '此文件的部分内容不起作用',
  openAnyway: '仍然打开',
  misplaced: '此字段写在这里不起作用，应写在“{place}”',
  repeatedField: '同一对象中此名称重复',
  brokenJson: '不是有效的 JSON：{cause}',
  syntax: {
    cutShort: '文件提前结束',
    unexpected: '此处不应出现“{text}”',
    comma: '“{text}”之前缺少逗号',
    lastComma: '请删除“{text}”之前的逗号',
    colon: '“{text}”之前缺少冒号',
    value: '“{text}”之前缺少值',
    name: '“{text}”之前缺少带双引号的字段名',
    quote: '{text} 缺少结束引号'
  },
  fileTooBig: '文件过大，上限为 {limit} MB',
  emptyFile: '文件为空'
}
