name: Free and bounded variables, and a range
description: >
  Nothing here is in standard form. Each rewrite is shown with its way back, and the verdict is
  in the variables as stated.
minimize: x + 2 y - u + 4
subject_to:
  - 1 <= x + y <= 6
  - x - y - u >= -4
  - x + u <= 3
bounds:
  - x free
  - -2 <= y <= 5
  - u <= 0
answer:
  status: optimal
  objective: 3
  values: {x: 3, y: -2, u: 0}
