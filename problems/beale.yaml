name: Beale's cycle
description: >
  Dantzig's rule returns to the first tableau after six pivots. Bland's rule reaches the optimum.
minimize: -3/4 x1 + 150 x2 - 1/50 x3 + 6 x4
subject_to:
  - 1/4 x1 - 60 x2 - 1/25 x3 + 9 x4 <= 0
  - 1/2 x1 - 90 x2 - 1/50 x3 + 3 x4 <= 0
  - x3 <= 1
answer:
  status: optimal
  objective: -1/20
  values: {x1: 1/25, x2: 0, x3: 1, x4: 0}
