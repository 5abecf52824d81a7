# Made-up speeds in km/h, as the crow flies: before, in and after the morning rush.
period_ends: ["07:00", "09:00"]
speeds:
  street: [28, 18, 24]
  arterial: [45, 26, 38]
road_classes: {street: 0, arterial: 3} # legs of 3 km or more take the arterials
acceleration: 1 # m/s²
