name: Equations, and a constant in the objective
description: >
  Each equation has a unit column, so no slack or artificial is needed. The constant stands in
  the corner from the start.
maximize: -x1 + 2 x2 - 4 x3 + 5
subject_to:
  - x1 + 3 x2 + 2 x3 + x4 = 9
  - x1 + 2 x2 - x3 + x5 = 2
  - -x1 + x2 + x3 + x6 = 4
answer:
  status: optimal
  objective: 7
  values: {x1: 0, x2: 1, x3: 0, x4: 6, x5: 0, x6: 3}
