export const incidents = {
  gone: 'This incident no longer exists.',
  isClosed: 'This incident is closed, and can no longer be changed. Duplicate it to plan again.',
  copyOf: '{name} (copy)'
}
