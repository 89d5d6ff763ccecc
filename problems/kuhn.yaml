name: Kuhn's cycle
description: >
  Dantzig's rule cycles here too. Multiply the second row by 3 and it does not: the scale of a
  row changes the pivots.
minimize: -2 x1 - 3 x2 + x3 + 12 x4
subject_to:
  - -2 x1 - 9 x2 + x3 + 9 x4 <= 0
  - 1/3 x1 + x2 - 1/3 x3 - 2 x4 <= 0
  - 2 x1 + 3 x2 - x3 - 12 x4 <= 2
answer:
  status: optimal
  objective: -2
  values: {x1: 2, x2: 0, x3: 2, x4: 0}
  unique: false
