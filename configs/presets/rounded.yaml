help: Least cost, with each leg rounded to a whole number
settings:
  rounding: nearest
  objective: {distance: 1, lateness: 1, overtime: 1, fixed: 1}
