- goal: One setting tags every test as `opening`
  has: Test Tags
  tags: opening
- goal: "`--include smoke` runs the door and the till"
  options: --include smoke
  selects: [The Door Opens, The Till Has Change]
- goal: "`--exclude slow` leaves out only the descaling"
  options: --exclude slow
  selects: [The Door Opens, The Till Has Change, The Menu Is Printed]
- test: [The Door Opens, The Till Has Change, The Menu Is Printed, The Machine Is Descaled]
  status: PASS
  runs: Should*
  feedback: Only add tags, and keep the tests' steps.
