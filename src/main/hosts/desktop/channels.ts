export const COMMAND_CHANNEL = 'muster:command'
export const EVENT_CHANNEL = 'muster:event'
