name: A whole face of optima
description: >
  The objective is parallel to the first row, so many points share the best value. Any of them is
  a right answer.
maximize: x1 + x2 + x3
subject_to:
  - x1 + x2 + x3 <= 10
  - 4 x1 + x2 + 2 x3 <= 24
  - 4 x1 + 5 x2 + 8 x3 <= 60
  - 2 x1 + x2 + 4 x3 <= 24
answer:
  status: optimal
  objective: 10
  values: {x1: 0, x2: 10, x3: 0}
  unique: false
