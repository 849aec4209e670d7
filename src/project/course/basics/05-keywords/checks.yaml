- goal: "`Describe Order` takes arguments and returns a value"
  keyword: Describe Order
  has: ["[Arguments]", RETURN]
- goal: It describes a large latte
  test: A Size Can Be Chosen
  status: PASS
- goal: The size is `medium` by default
  test: Medium Is The Usual Size
  status: PASS
- test: [A Size Can Be Chosen, Medium Is The Usual Size]
  unchanged: true
  feedback: The tests are right as they are. Only add the keyword.
