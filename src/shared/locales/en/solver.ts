export const solver = {
  noExact: 'This algorithm is not available yet.',
  replanNeedsExact: 'Replanning from an issued plan needs the exact algorithm.'
}
