name: Three rows, three pivots
description: >
  Every row is <= with a nonnegative right-hand side, so the slacks give the first basis. Under
  Dantzig's rule x3 enters, only to leave again.
maximize: 3 x1 + x2 + 2 x3
subject_to:
  - x1 + x2 + 3 x3 <= 30
  - 2 x1 + 2 x2 + 5 x3 <= 24
  - 4 x1 + x2 + 2 x3 <= 36
answer:
  status: optimal
  objective: 28
  values: {x1: 8, x2: 4, x3: 0}
  duals: {c1: 0, c2: 1/6, c3: 2/3}
