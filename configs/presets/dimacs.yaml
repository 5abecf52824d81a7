help: Least cost, with each leg truncated to one decimal
settings:
  rounding: tenths
  objective: {distance: 1, lateness: 1, overtime: 1, fixed: 1}
