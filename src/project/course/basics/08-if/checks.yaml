- goal: "`Reward For` decides with `IF`"
  keyword: Reward For
  has: IF
- goal: The three tests pass
  status: PASS
- goal: It is right at the edges too
  variant: edges
  status: PASS
  feedback: Exactly 10 stamps earn a cake, and exactly 5 a cookie.
- file: rewards.robot
  unchanged: true
