name: An equation that needs an artificial
description: >
  The first equation can start on x1, but the second has no unit column. Phase 1 finds a feasible
  basis.
maximize: x1 + 2 x2
subject_to:
  - x1 + 3 x2 + x3 = 4
  - 2 x2 + x3 = 2
answer:
  status: optimal
  objective: 3
  values: {x1: 1, x2: 1, x3: 0}
