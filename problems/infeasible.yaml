name: Constraints that contradict one another
description: >
  The order needs more than the two resources allow. Phase 1 ends above zero, and its last
  tableau shows which sum of the rows is impossible.
maximize: 3 x1 + 2 x2
subject_to:
  - steel: 2 x1 + x2 <= 8
  - hours: x1 + 2 x2 <= 7
  - order: x1 + x2 >= 6
answer:
  status: infeasible
