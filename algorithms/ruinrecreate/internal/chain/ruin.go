package chain

import "slices"

// A string may spare a stretch in its middle, of up to mostSpared customers.
const spareChance, mostSpared = 0.5, 50

// removeStrings removes a string of consecutive customers from each of a few routes near a seed.
func (p *Plan) removeStrings(seed int32, strings int, longest float64, order []uint64) {
	for _, v := range p.nearest[seed] {
		if route := p.links[v].route; route != 0 && p.note(route) {
			if p.removeString(v, longest, order); len(p.gaps) == strings {
				return
			}
		}
	}
}

// removeString removes a string through a customer, and may spare a stretch in its middle.
func (p *Plan) removeString(v int32, longest float64, order []uint64) {
	links, depot := p.links, p.links[v].route
	size := int(links[depot].size)
	length := min(size, 1+int(p.random.Float64()*min(float64(size), longest)))
	head, spared := length, 0
	if length > 1 && length < size && p.random.Chance(spareChance) {
		head, spared = 1+p.random.IntN(length-1), 1+p.random.IntN(min(size-length, 1+p.random.IntN(mostSpared)))
	}
	// The string grows about v, and at the other end once it has met the depot.
	first, last := v, v
	ahead := p.random.IntN(length + spared)
	behind := length + spared - 1
	for ; ahead > 0 && links[last].next != depot; ahead-- {
		last, behind = links[last].next, behind-1
	}
	for ; behind > 0 && links[first].prev != depot; behind-- {
		first = links[first].prev
	}
	p.gaps = append(p.gaps, links[first].prev)
	if next := p.remove(first, head, order); spared > 0 {
		for range spared {
			next = links[next].next
		}
		p.remove(next, length-head, order)
	}
}

// remove takes out some customers from u on, and returns the node that follows them.
func (p *Plan) remove(u int32, count int, order []uint64) int32 {
	links := p.links
	before, depot := links[u].prev, &links[links[u].route]
	saved, ties := int64(links[u].in), p.random.Uint64()
	for range count {
		next := links[u].next
		saved += int64(links[u].out)
		depot.room += p.demands[u]
		ties *= 0xd1342543de82ef95
		links[u], p.touched, p.removed = absent, append(p.touched, u), append(p.removed, order[u]|ties>>(64-nodeBits)<<nodeBits)
		u = next
	}
	if depot.size -= int32(count); depot.size == 0 {
		saved += p.fixed
	}
	p.change -= saved
	p.join(before, u)
	return u
}

// exchangeTails joins the head of one ruined route to the tail or the head of another (2-opt*).
// It does nothing if the new legs and loads alone would cost more than the allowance.
func (p *Plan) exchangeTails(a, b int32, allowance int64) {
	links := p.links
	x, y := links[a].route, links[b].route
	across := p.random.Chance(0.5)
	joined, other := links[b].next, b
	if across {
		joined, other = other, joined
	}
	detour := int64(p.leg(a, joined)) + int64(p.leg(other, links[a].next)) - int64(links[a].out) - int64(links[b].out)
	if detour > allowance {
		return
	}
	// x keeps its head, and y the part that does not go to x.
	tail, tailLoad := p.follow(0, links[a].next, true)
	part, partLoad := p.follow(1, joined, !across)
	shift := partLoad - tailLoad
	excess := min(0, links[x].room) + min(0, links[y].room) - min(0, links[x].room-shift) - min(0, links[y].room+shift)
	if detour+int64(excess)*p.price > allowance {
		return
	}
	// Each moved customer is taken out and put back, which keeps every sum right.
	p.release(links[a].next, len(tail))
	if across {
		p.release(links[y].next, len(part))
		slices.Reverse(tail)
		b = y
	} else {
		p.release(joined, len(part))
	}
	p.hang(a, part)
	p.hang(b, tail)
}

// leg is length for any two nodes.
func (p *Plan) leg(u, v int32) int32 {
	if u, v = min(u, v), max(u, v); u > p.customers {
		return 0
	}
	return p.length(u, v)
}

// follow lists in a buffer the customers from a node to one end of its route, and adds up their demand.
func (p *Plan) follow(buffer int, u int32, forwards bool) (customers []int32, load int32) {
	customers = p.buffers[buffer][:0]
	for u <= p.customers {
		if customers, load = append(customers, u), load+p.demands[u]; forwards {
			u = p.links[u].next
		} else {
			u = p.links[u].prev
		}
	}
	p.buffers[buffer] = customers
	return customers, load
}

// release is remove for customers that the caller puts back.
func (p *Plan) release(u int32, count int) {
	if listed := len(p.removed); count > 0 {
		p.remove(u, count, p.orders[0])
		p.removed = p.removed[:listed]
	}
}

func (p *Plan) hang(after int32, customers []int32) {
	for _, u := range customers {
		p.insert(u, after)
		after = u
	}
}

// split hands what follows a gap to a new vehicle, or starts one with a removed customer.
func (p *Plan) split() {
	gap := p.gaps[0]
	depot := p.open()
	switch {
	case depot == 0:
	case gap > p.customers || p.links[gap].next > p.customers || p.random.Chance(0.5):
		k, last := p.random.IntN(len(p.removed)), len(p.removed)-1
		p.insert(int32(p.removed[k]&nodeMask), depot)
		p.removed[k], p.removed = p.removed[last], p.removed[:last]
	default:
		tail, _ := p.follow(0, p.links[gap].next, true)
		p.release(tail[0], len(tail))
		p.hang(depot, tail)
	}
}
