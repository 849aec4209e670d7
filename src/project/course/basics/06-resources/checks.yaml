- goal: "`Welcome` and `${CAFE}` are in `cafe.resource`"
  file: cafe.resource
  has: [Welcome, "${CAFE}    Robot Café"]
- goal: "`morning.robot` imports them, and keeps no copy"
  file: morning.robot
  has: Resource    *cafe.resource
  lacks: [RETURN, "${CAFE}"]
- goal: "`evening.robot` imports them too"
  file: evening.robot
  has: Resource    *cafe.resource
- goal: Both tests pass
  test: [The First Guest Is Welcomed, The Last Guest Is Welcomed]
  status: PASS
  runs: cafe.Welcome
- test: [The First Guest Is Welcomed, The Last Guest Is Welcomed]
  unchanged: true
