"""Python's half of the bridge to Robopad's engine. Users' code imports `robot`, not this."""
