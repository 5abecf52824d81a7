package vrp

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// MaxDepots is the most depots that Validate accepts.
const MaxDepots = 1000

func (p *Problem) validateExtensions() error {
	switch {
	case p.Depots() > MaxDepots:
		return fmt.Errorf("the problem has %d depots; the limit is %d", p.Depots(), MaxDepots)
	case len(p.OtherLoads) > len(Amounts{}):
		return fmt.Errorf("the problem has %d kinds of load; the limit is %d", p.Kinds(), 1+len(Amounts{}))
	}
	for depot := range p.Depots() {
		if err := p.validateDepot(p.Depot(depot)); err != nil {
			return fmt.Errorf("depot %d: %w", depot+1, err)
		}
	}
	prizes := map[int]float64{}
	for c := 1; c < len(p.Nodes); c++ {
		node := &p.Nodes[c]
		if prize, met := prizes[node.Group]; met && node.Group > 0 && prize != node.Prize {
			return fmt.Errorf("customer %d: the prize is %v, but another of its group has %v; a group has one prize", c, node.Prize, prize)
		}
		if err := p.validateCustomer(node); err != nil {
			return fmt.Errorf("customer %d: %w", c, err)
		}
		prizes[node.Group] = node.Prize
	}
	for t := range p.Fleet {
		if err := p.validateVehicle(&p.Fleet[t]); err != nil {
			return fmt.Errorf("vehicle type %d: %w", t+1, err)
		}
	}
	return nil
}

func (p *Problem) validateDepot(n *Node) error {
	switch {
	case len(n.Windows) > 1:
		return errors.New("it has several windows; a depot may have one")
	case n.Collects() || n.OtherDemands != Amounts{} || n.Prize > 0 || n.Group > 0 || len(n.Vehicles) > 0:
		return errors.New("only a customer has a pickup, other loads, a prize, a group or a list of vehicles")
	}
	return cmp.Or(n.Validate(), p.validateTypes(n.Reloaders))
}

func (p *Problem) validateCustomer(n *Node) error {
	switch {
	case len(n.Reloaders) > 0:
		return errors.New("vehicles reload only at depots")
	case p.Backhauls && n.Collects() && (n.Demand > 0 || n.OtherDemands != Amounts{}):
		return errors.New("it has a delivery and a pickup, but with backhauls all deliveries come first; make it two customers")
	}
	return cmp.Or(p.validateKinds(n.OtherDemands), p.validateKinds(n.OtherPickups), p.validateTypes(n.Vehicles))
}

func (p *Problem) validateVehicle(v *VehicleType) error {
	for _, depot := range []int{v.Start, v.End} {
		if depot < 0 || depot >= p.Depots() {
			return fmt.Errorf("there is no depot %d; the problem has %d", depot+1, p.Depots())
		}
	}
	if start := p.Depot(v.Start); v.Shift.Open > start.Deadline() {
		return fmt.Errorf("the shift starts at %v, after its depot has closed", v.Shift.Open)
	}
	return p.validateKinds(v.OtherCapacities)
}

func (p *Problem) validateKinds(a Amounts) error {
	if kinds := 1 + len(a.used()); kinds > p.Kinds() {
		return fmt.Errorf("it has %d kinds of load, but the problem names %d", kinds, p.Kinds())
	}
	return nil
}

func (p *Problem) validateTypes(types []int) error {
	if k := slices.IndexFunc(types, func(t int) bool { return t < 0 || t >= len(p.Fleet) }); k >= 0 {
		return fmt.Errorf("there is no vehicle type %d; the fleet has %d", types[k]+1, len(p.Fleet))
	}
	return nil
}
