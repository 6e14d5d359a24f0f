import { onScopeDispose, ref, type Ref } from 'vue'

/** The time, in epoch milliseconds, right to the minute for as long as the calling component lives. */
export function useNow(): Ref<number> {
  const now = ref(Date.now())
  const ticker = setInterval(() => (now.value = Date.now()), 60_000)
  onScopeDispose(() => clearInterval(ticker))
  return now
}
