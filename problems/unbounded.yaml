name: An unbounded objective
description: >
  After one pivot, x2 improves the objective and no row holds it back.
maximize: x1
subject_to:
  - x1 - x2 + x3 = 1
  - -x1 + x2 + x4 = 2
answer:
  status: unbounded
  ray: {x1: 1, x2: 1, x3: 0, x4: 0}
