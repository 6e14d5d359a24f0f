export const plans = {
  gone: 'This plan no longer exists.',
  solverDied: 'The solver stopped unexpectedly. Your saved work is safe. Try again.'
}
