package vrp

import "math"

// A knot is a corner of a leg's arrival function: a departure and its arrival.
type knot [2]float64

const leaves, arrives = 0, 1

// leastSlope is the least delay in arriving that a unit of delay in leaving
// causes. Above 0, it keeps one vehicle from passing another.
const leastSlope = 0.1

// knots smooths a leg's travel times by (2.49) and (2.50). Where a time falls
// too steeply for (2.51) to rise, the fall is spread over later departures.
func (n *Network) knots(i, j int, knots []knot) []knot {
	if len(n.PeriodEnds) == 0 {
		return append(knots, knot{0, n.Times[0][i][j]})
	}
	half := n.smoothing()
	var previous knot // before any spreading
	for k := range 2 * len(n.PeriodEnds) {
		t := n.PeriodEnds[k/2] + float64(half*float64(2*(k%2)-1))
		next := knot{t, t + n.Times[(k+1)/2][i][j]}
		if k == 0 {
			knots, previous = append(knots, next), next
			continue
		}
		last := knots[len(knots)-1]
		floor := last[arrives] + float64(leastSlope*(t-last[leaves]))
		if above, below := last[arrives]-previous[arrives], next[arrives]-floor; above > 0 && below > 0 {
			meet := float64((t - last[leaves]) * (above / (above + below)))
			knots = append(knots, knot{last[leaves] + meet, last[arrives] + float64(leastSlope*meet)})
		}
		knots, previous = append(knots, knot{t, max(floor, next[arrives])}), next
	}
	if last := knots[len(knots)-1]; last[arrives] > previous[arrives] {
		meet := (last[arrives] - previous[arrives]) / (1 - leastSlope)
		knots = append(knots, knot{last[leaves] + meet, previous[arrives] + meet})
	}
	return knots
}

func (n *Network) smoothing() float64 {
	shortest := math.Inf(1)
	for k := 1; k < len(n.PeriodEnds); k++ {
		shortest = min(shortest, n.PeriodEnds[k]-n.PeriodEnds[k-1])
	}
	if n.Smoothing > 0 {
		return min(n.Smoothing, shortest/2)
	}
	if len(n.PeriodEnds) == 1 {
		return n.PeriodEnds[0] / 20
	}
	return shortest / 4
}

// interpolate reads coordinate to from coordinate from. Beyond the knots, the
// travel time is constant.
func interpolate(knots []knot, x float64, from, to int) float64 {
	a := knots[0]
	if x > a[from] {
		for _, b := range knots[1:] {
			if x < b[from] {
				return a[to] + (x-a[from])*(b[to]-a[to])/(b[from]-a[from])
			}
			a = b
		}
	}
	return x + (a[to] - a[from])
}
