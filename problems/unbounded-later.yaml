name: Unbounded, two pivots in
description: >
  The first pivots look ordinary. The ray appears only in the third tableau, in a slack's column.
maximize: x1 + 2 x2
subject_to:
  - -x1 + 2 x2 <= 4
  - -x1 + x2 <= 1
  - x1 - 4 x2 <= 4
answer:
  status: unbounded
  ray: {x1: 2, x2: 1}
