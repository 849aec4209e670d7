- goal: The code comes from the environment, and not from the file
  file: safe.robot
  lacks: "*open-sesame*"
  has: "%{SAFE_CODE}"
- goal: The log does not show it
  never-logs: "*open-sesame*"
  feedback: Give `${CODE}` the type `Secret`.
- goal: The safe still opens
  test: The Manager Opens The Safe
  status: PASS
- test: The Manager Opens The Safe
  unchanged: true
- file: safe.resource
  unchanged: true
