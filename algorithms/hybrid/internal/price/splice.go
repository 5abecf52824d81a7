package price

// A Splice is a tour that would replace Head's: that tour as far as Head, then
// some nodes, and then the same or another tour from Tail on.
type Splice struct {
	Head   *Stop
	Middle []int
	Tail   *Stop
	// Vehicle is the type that Price chooses.
	Vehicle int
}

// AppendSequence appends the nodes between the splice's ends.
func (s *Splice) AppendSequence(sequence []int) []int {
	sequence = append(sequence, s.Head.Tour.Nodes[1:s.Head.Index+1]...)
	return append(append(sequence, s.Middle...), s.Tail.Tour.Nodes[s.Tail.Index:len(s.Tail.Tour.Nodes)-1]...)
}

// Price returns the cost of a splice on the cheapest of its tour's vehicle and the
// spare ones. It may give up and return +Inf once lateness and warp cost more than room.
func (p *Plan) Price(s *Splice, room float64) float64 {
	if p.extended {
		return p.priceExtended(s, room)
	}
	var work effort
	if !p.gauge(s, room, &work) {
		return inf
	}
	if s.Vehicle = none; len(work.loads) == 0 {
		return 0
	}
	least := inf
	for k := range p.fleet {
		if k != s.Head.Tour.Vehicle && p.spare[k] <= 0 {
			continue
		}
		objective, breach := p.bill(k, &work)
		if cost := objective + breach.At(p.penalties); cost < least {
			least, s.Vehicle = cost, k
		}
	}
	return least
}

// PriceBoth is Price for splices of two tours, which share the spare vehicles. It
// also gives up once their costs cannot stay under bound.
func (p *Plan) PriceBoth(a, b *Splice, room, bound float64) float64 {
	cost := p.Price(a, room)
	if cost >= bound {
		return inf
	}
	p.book(a.Head.Tour.Vehicle, a.Vehicle)
	cost += p.Price(b, room)
	p.book(a.Vehicle, a.Head.Tour.Vehicle)
	return cost
}

// PriceOn returns what a tour would cost on a vehicle type, spare or not.
func (p *Plan) PriceOn(t *Tour, vehicle int) float64 {
	var work effort
	if p.extended {
		p.gaugeOn(vehicle, t.Nodes, inf, inf, &work, nil)
	} else {
		p.gauge(&Splice{Head: t.Last().Prev, Tail: t.Last()}, inf, &work)
	}
	objective, breach := p.bill(vehicle, &work)
	return objective + breach.At(p.penalties)
}

// gauge finds a splice's effort, unless lateness and warp cost more than room.
func (p *Plan) gauge(s *Splice, room float64, work *effort) bool {
	if p.driven {
		return p.drive(s, room, work)
	}
	head, tail := s.Head, s.Tail
	at, length, load, times := head.Node, head.Along, head.loaded, head.before
	for _, u := range s.Middle {
		leg, site := p.Leg(at, u), &p.sites[u]
		at, length, load = u, length+leg, load+site.demand
		if p.Timed {
			if times = times.then(leg, site.stretch); (times.warp+tail.after.warp)*p.penalties[Warp] > room {
				return false
			}
		}
	}
	if at == 0 && tail.Node == 0 {
		return true
	}
	leg := p.Leg(at, tail.Node)
	if p.Timed {
		if work.take(times.then(leg, tail.after)); work.warp*p.penalties[Warp] > room {
			return false
		}
	}
	p.loads = append(p.loads[:0], load+tail.left)
	work.distance, work.loads = length+leg+tail.Rest, p.loads
	return true
}

// Delay estimates, in legs, what the warp and lateness of a tour cost with a customer
// in place of whatever lies between two of its stops.
func (p *Plan) Delay(head *Stop, customer int, tail *Stop) float64 {
	if !p.Windows {
		return 0
	}
	return p.delay(head, customer, tail)
}

func (p *Plan) delay(head *Stop, customer int, tail *Stop) float64 {
	rate := max(p.fleet[head.Tour.Vehicle].rate, tiny)
	if p.driven {
		return p.trouble(p.visit(p.visit(head.clock, head.Node, customer), customer, tail.Node)) / rate
	}
	times := head.before.then(p.Leg(head.Node, customer), p.sites[customer].stretch).then(p.Leg(customer, tail.Node), tail.after)
	return p.penalties[Warp] * times.warp / rate
}

// MayPrecede reports whether a stop of a driven tour is left before a customer's last window closes.
func (p *Plan) MayPrecede(head *Stop, customer int) bool { return head.now <= p.sites[customer].latest }
