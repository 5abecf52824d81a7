help: The thesis's problem, with a mixed fleet, soft windows, several routes a tour and speeds by time of day
settings:
  customers: 100
  rounding: none
  # Table 4.4, from Liu and Shen (1999). There is any number of each type.
  fleets:
    c1:
      - {capacity: 100, fixed_cost: 300}
      - {capacity: 200, fixed_cost: 800}
      - {capacity: 300, fixed_cost: 1350}
    c2:
      - {capacity: 400, fixed_cost: 1000}
      - {capacity: 500, fixed_cost: 1400}
      - {capacity: 600, fixed_cost: 2000}
      - {capacity: 700, fixed_cost: 2700}
    r1:
      - {capacity: 30, fixed_cost: 50}
      - {capacity: 50, fixed_cost: 80}
      - {capacity: 80, fixed_cost: 140}
      - {capacity: 120, fixed_cost: 250}
      - {capacity: 200, fixed_cost: 500}
    r2:
      - {capacity: 300, fixed_cost: 450}
      - {capacity: 400, fixed_cost: 700}
      - {capacity: 600, fixed_cost: 1200}
      - {capacity: 1000, fixed_cost: 2500}
    rc1:
      - {capacity: 40, fixed_cost: 60}
      - {capacity: 80, fixed_cost: 150}
      - {capacity: 150, fixed_cost: 300}
      - {capacity: 200, fixed_cost: 450}
    rc2:
      - {capacity: 100, fixed_cost: 150}
      - {capacity: 200, fixed_cost: 350}
      - {capacity: 300, fixed_cost: 550}
      - {capacity: 400, fixed_cost: 800}
      - {capacity: 500, fixed_cost: 1100}
      - {capacity: 1000, fixed_cost: 2500}
  max_routes: 0
  reload_margin: 60
  max_lateness: 30
  lateness_cost: 1
  free_departure: false
  # The thesis does not give its speeds. These are scenario 1 of Ichoua, Gendreau
  # and Potvin (2003), whose model it uses.
  speeds:
    - [0.54, 0.81, 0.54]
    - [0.81, 1.22, 0.81]
    - [1.22, 1.82, 1.22]
  road_seed: 1
  # Nor does it give its weights. These are inferred from the steps in Appendix B.
  objective: {travel_time: 1, lateness: 1, overtime: 1, fixed: 10, orphans: 100000}
