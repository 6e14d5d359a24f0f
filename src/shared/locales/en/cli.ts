export const cli = {
  progress: { time: 'Planning: {seconds} s', best: 'best fitness {fitness}', gap: 'gap {gap}' },
  column: {
    posts: 'Posts',
    filled: 'Filled',
    vacant: 'Vacant',
    firstArrival: 'First in (h)',
    lastArrival: 'Last in (h)',
    firstTime: 'First in',
    lastTime: 'Last in',
    underWay: 'Under way',
    planned: 'Planned',
    belowMinimum: 'Below minimum',
    trainingHours: 'Training (h)',
    cost: 'Cost',
    responsePenalty: 'Response penalty',
    vacancyPenalty: 'Vacancy penalty',
    utility: 'Utility'
  },
  summary: {
    filled: '{filled} of {posts} posts filled. People sent: {people} of {roster}; redispatched: {redispatched}.',
    from: 'Planned from {time}. Times are those of {zone}.',
    held: 'Someone already under way holds one of the filled posts. | People already under way hold {count} of the filled posts.',
    spares:
      '{count} crew member goes along as a spare at some time. | {count} crew members go along as spares at some time.',
    firstByClock: 'The first group sent reaches {site} on {time}.',
    neediest: '{site} lacks the most: {count} post. | {site} lacks the most: {count} posts.',
    first: 'The first group reaches {site} {hours} working hours into {scenario}.',
    shortfall:
      'The minimum coverage cannot be met. The shortfall is {count} post, the least that any plan has. | The minimum coverage cannot be met. The shortfall is {count} posts, the least that any plan has.',
    shortfallInTime:
      'The minimum coverage is not met: the shortfall is {count}. Time ran out, so a plan with less may exist.',
    shortSites: 'Below the minimum: {sites}.',
    moreSites:
      '… and {count} more site, which lacks no more. | … and {count} more sites, which lack no more than these.',
    training: 'Training takes {hours} h in all and costs {cost}.',
    trainingOfBudget: 'Training takes {hours} h in all and costs {cost} of the budget of {budget}.',
    saving: 'Redispatch saves {hours} h of training and {cost} in cost.',
    changes: 'Issued assignments kept: {kept} of {issued}. New assignments: {added}.',
    fitness: 'Fitness {fitness}, by the {algorithm} algorithm in {seconds} s.',
    bound: 'No plan can exceed the bound of {bound}: the gap is {gap}.',
    noBound: 'This algorithm does not prove how near the best its plan is; exact does.',
    timedOut: 'The time limit ended the search. This is the best plan found by then.'
  },
  data: {
    none: 'There is no Muster data in {folder}. Check --data or MUSTER_DATA.',
    backedUp: 'Saved a backup as {file}',
    restored: 'Restored {file}. The data that it replaced is kept in {folder}'
  },
  check: {
    valid: 'The plan is valid. Fitness {fitness}.',
    invalid: '{file} is not a valid plan: {count} fault. | {file} is not a valid plan: {count} faults.',
    moreViolations: '… and {count} more. Add --json to list them all.',
    claims: 'The figures in the file were not used, and some differ: {figures}.',
    claim: '{figure} is {actual} (the file says {claimed})'
  }
}
