package formats

import (
	"cmp"
	"fmt"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// maxVehicles is the most vehicles that a file may state or number.
const maxVehicles = 1_000_000

func vehicleCount(text string) (int, error) {
	count, err := textfile.ParseInt(text)
	if err == nil && (count < 1 || count > maxVehicles) {
		return 0, fmt.Errorf("the number of vehicles is %d; it must be from 1 to %d", count, maxVehicles)
	}
	return count, err
}

// vehiclesOf returns how many vehicles stand for a type in a format that numbers
// them. One for each customer is as good as any number.
func vehiclesOf(p *vrp.Problem, vehicle vrp.VehicleType) int {
	return cmp.Or(vehicle.Count, p.Customers())
}

// firstVehicles returns the number of each type's first vehicle, counted from 0,
// and then the size of the fleet.
func firstVehicles(p *vrp.Problem) []int {
	first := make([]int, len(p.Fleet)+1)
	for t, vehicle := range p.Fleet {
		first[t+1] = first[t] + vehiclesOf(p, vehicle)
	}
	return first
}
