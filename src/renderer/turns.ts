/** Gives a function that runs each piece of work once the one before is over, however that ended. */
export function takingTurns(): (work: () => Promise<void>) => Promise<void> {
  let queue: Promise<unknown> = Promise.resolve()
  return (work) => {
    const turn = queue.then(work)
    queue = turn.catch(() => undefined)
    return turn
  }
}
