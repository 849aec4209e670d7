- goal: The list of sizes makes the first test pass
  test: There Are Three Sizes
  status: PASS
- goal: The dictionary of prices makes the second test pass
  test: Each Drink Has A Price
  status: PASS
- test: [There Are Three Sizes, Each Drink Has A Price]
  unchanged: true
  feedback: The tests are right as they are. Only add the variables.
