- goal: "`Tips.py` has a function `split_bill`"
  file: Tips.py
  has: def split_bill(
- goal: It returns each guest's share
  test: [A Bill Is Split Evenly, A Share Is Rounded]
  status: PASS
  runs: Tips.Split Bill
- goal: It refuses to split between nobody
  test: Somebody Has To Pay
  status: PASS
- test: A Tip Is Added
  status: PASS
- file: paying.robot
  unchanged: true
