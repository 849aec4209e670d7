# Each check is a line of the learner's checklist.
- goal: The keyword uses its argument
  keyword: Greeting For
  has: RETURN    *${name}*
  feedback: Your own advice goes here. It is shown when the check is not met.

- goal: The test passes
  test: Ada Is Greeted
  status: PASS

# A check without a goal is shown only when it is not met.
# This one keeps learners from changing the test instead.
- test: Ada Is Greeted
  unchanged: true
