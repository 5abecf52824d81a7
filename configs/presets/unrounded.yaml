help: Least cost, on exact distances
settings:
  rounding: none
  objective: {distance: 1, lateness: 1, overtime: 1, fixed: 1}
