export const store = {
  diskFull: 'the disk is full. Nothing was changed. Free some space and try again',
  noAccess: 'it is read-only, or you have no permission to use it. Nothing was changed',
  diskFault: 'the disk could not be read or written; it may be full or unplugged. Nothing was changed',
  busy: 'another program is using it. Nothing was changed. Try again in a moment',
  damaged: 'the database is damaged',
  notFound: 'no such file or folder',
  notFolder: 'part of this path is a file, not a folder',
  isFolder: 'this is a folder, not a file',
  nameTooLong: 'the name is too long'
}
