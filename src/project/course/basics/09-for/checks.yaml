- goal: "`Total Of` loops with `FOR`"
  keyword: Total Of
  runs: FOR
- goal: Both tests pass
  status: PASS
- goal: It works for any order, even an empty one
  variant: more-orders
  status: PASS
- file: totals.robot
  unchanged: true
