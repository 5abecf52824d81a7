help: Fewest vehicles, then least distance, on exact distances
settings:
  rounding: none
  objective: {distance: 1, lateness: 1, overtime: 1}
  fewest_vehicles: true
