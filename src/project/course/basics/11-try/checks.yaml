- goal: "`Serve` uses `TRY` and `EXCEPT`"
  keyword: Serve
  has: [TRY, EXCEPT]
- goal: A drink that is sold out becomes a tea
  test: Tea Stands In For What Is Sold Out
  status: PASS
  fails: Brew    mocha
  runs: Brew    tea
- goal: Other drinks and other failures are as before
  test: [A Latte Is Served, Other Failures Get Through]
  status: PASS
- goal: It works whichever drink is sold out
  variant: no-cocoa
  status: PASS
  feedback: The message names the drink, so match it with a pattern.
- file: serving.robot
  unchanged: true
- file: machine.resource
  unchanged: true
