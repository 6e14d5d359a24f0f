export const warnings = {
  noPosts: 'No site has any posts yet, so there is nothing to plan.',
  noPeople: 'This incident has no people, so every post will stay vacant.',
  noRoute: 'No one can reach {names}: enter a travel time from a base that has people.',
  outOfReach: 'No one can reach {names}: nobody who is willing can be trained and get there within {limit}.',
  nobodyForTask:
    'No one may take {task}, so its {count} post will stay vacant. | No one may take {task}, so its {count} posts will stay vacant.',
  noCrewForTask:
    'No crew has both the equipment and the qualified members for {task}, so its {count} post will stay vacant. | No crew has both the equipment and the qualified members for {task}, so its {count} posts will stay vacant.',
  taskOutOfReach:
    '{task} will stay vacant at {names}: nobody who may take it can be trained and get there within {limit}.',
  crewsOutOfReach:
    '{task} will stay vacant at {names}: no crew that could take it is free, qualified and able to get there in time.',
  stranded: 'The people at {names} cannot be sent: no travel time starts there.',
  noBudget: "The budget of {budget} pays for no one's training: the cheapest costs {cheapest}.",
  smallBudget:
    'The budget of {budget} is too small to matter: it trains at most {count} person. | The budget of {budget} is too small to matter: it trains at most {count} people.',
  siteWithoutPosts: 'No one will be sent to {names}, where no posts are asked for.',
  startsEarly: '{names}: the start is not after that of the scenario before, so orders would carry impossible times.',
  period: 'the time that its scenario has left',
  allOver:
    'No one can be sent: the last scenario is over, or ends too soon. Give it a later end, or add the next shift.',
  nobodyQualified:
    'No one is qualified for {task}, and it needs a skill that is not taught during an incident. Its {count} post will stay vacant. | No one is qualified for {task}, and it needs a skill that is not taught during an incident. Its {count} posts will stay vacant.',
  lateMembers: 'A crew waits until its last member is available: {waits}. Leave that member out, or split the crew.',
  crewWait: '{crew} waits {hours} h for {member}'
}
