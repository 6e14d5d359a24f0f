export const solver = {
  swarmTooLarge:
    'A swarm of {particles} particles would need {needed} MB of memory for this case; the limit is {limit} MB. Use at most {most} particles.',
  replanNeedsExact: 'Replanning from an issued plan needs the exact algorithm.'
}
