import { onScopeDispose, ref, type Ref } from 'vue'

/** The time, in epoch milliseconds, kept up to date for as long as the calling component lives. */
export function useNow(tickMilliseconds = 60_000): Ref<number> {
  const now = ref(Date.now())
  const ticker = setInterval(() => (now.value = Date.now()), tickMilliseconds)
  onScopeDispose(() => clearInterval(ticker))
  return now
}
