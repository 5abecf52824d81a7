package vrp

// An Objective weighs the components of a Cost.
type Objective struct {
	// Distance weighs distance at each vehicle's cost per distance.
	Distance float64 `json:"distance,omitempty"`
	// TravelTime weighs the time spent driving.
	TravelTime float64 `json:"travel_time,omitempty"`
	// Duration weighs the time from each tour's start to its last return.
	Duration float64 `json:"duration,omitempty"`
	// Lateness weighs lateness at each node's price.
	Lateness float64 `json:"lateness,omitempty"`
	// Overtime weighs overtime at each vehicle's price.
	Overtime float64 `json:"overtime,omitempty"`
	// Fixed weighs the fixed costs of the vehicles used.
	Fixed float64 `json:"fixed,omitempty"`
	// Vehicles is a price for each vehicle used, whatever its type.
	Vehicles float64 `json:"vehicles,omitempty"`
	// Orphans is the price of an orphan. At 0, an orphan is a violation.
	Orphans float64 `json:"orphans,omitempty"`
}

// TotalCost returns the objective that adds up what the problem itself prices:
// distance, lateness, overtime and fixed costs.
func TotalCost() Objective {
	return Objective{Distance: 1, Lateness: 1, Overtime: 1, Fixed: 1}
}

// A Cost holds the components of a solution's or a tour's cost, before weighting.
type Cost struct {
	Distance     float64 `json:"distance"`
	DistanceCost float64 `json:"distance_cost"`
	TravelTime   float64 `json:"travel_time"`
	Waiting      float64 `json:"waiting"`
	Duration     float64 `json:"duration"`
	Lateness     float64 `json:"lateness"`
	LatenessCost float64 `json:"lateness_cost"`
	Overtime     float64 `json:"overtime"`
	OvertimeCost float64 `json:"overtime_cost"`
	FixedCost    float64 `json:"fixed_cost"`
	Vehicles     int     `json:"vehicles"`
	Routes       int     `json:"routes"`
	Orphans      int     `json:"orphans"`
	// LostPrizes adds up the prizes of the optional customers who are left out. It has no weight.
	LostPrizes float64 `json:"lost_prizes,omitempty"`
}

// Of returns the weighted sum of c.
func (o Objective) Of(c Cost) float64 {
	return float64(o.Distance*c.DistanceCost) +
		float64(o.TravelTime*c.TravelTime) +
		float64(o.Duration*c.Duration) +
		float64(o.Lateness*c.LatenessCost) +
		float64(o.Overtime*c.OvertimeCost) +
		float64(o.Fixed*c.FixedCost) +
		float64(o.Vehicles*float64(c.Vehicles)) +
		float64(o.Orphans*float64(c.Orphans)) +
		c.LostPrizes
}

func (c *Cost) add(d Cost) {
	c.Distance += d.Distance
	c.DistanceCost += d.DistanceCost
	c.TravelTime += d.TravelTime
	c.Waiting += d.Waiting
	c.Duration += d.Duration
	c.Lateness += d.Lateness
	c.LatenessCost += d.LatenessCost
	c.Overtime += d.Overtime
	c.OvertimeCost += d.OvertimeCost
	c.FixedCost += d.FixedCost
	c.Vehicles += d.Vehicles
	c.Routes += d.Routes
}
