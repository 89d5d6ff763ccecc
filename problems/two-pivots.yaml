name: A first tableau exercise
description: >
  Two variables, two pivots, and a row that takes no part in the first ratio test.
maximize: 2 x1 + x2
subject_to:
  - x1 - x2 <= 3
  - x1 + 2 x2 <= 6
  - -x1 + 2 x2 <= 2
answer:
  status: optimal
  objective: 9
  values: {x1: 4, x2: 1}
