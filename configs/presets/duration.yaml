help: Least total duration, with each tour free to choose when it starts
settings:
  rounding: none
  free_departure: true
  objective: {duration: 1, lateness: 1, overtime: 1}
