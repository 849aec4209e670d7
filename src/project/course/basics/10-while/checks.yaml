- goal: The test heats in a `WHILE` loop with `limit=20`
  test: The Water Gets Hot
  has: [WHILE, limit=20]
- goal: The test passes
  test: The Water Gets Hot
  status: PASS
  runs: [WHILE, Heat A Little]
- goal: It passes with a slower kettle too
  variant: slow-kettle
  status: PASS
- goal: It fails with a kettle that is broken
  variant: broken-kettle
  status: FAIL
  feedback: The loop's condition should depend on what `Heat A Little` returns.
- test: The Water Gets Hot
  runs: Should Be True    ${degrees} >= 90
  feedback: Keep the last step as it was.
- file: kettle.resource
  unchanged: true
