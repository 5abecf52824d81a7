package eval

// A journal holds the tours that have changed since a mark, as they were then.
type journal struct {
	marked  bool
	changed []*Tour
	before  []state // Those beyond len(changed) are kept for their buffers.
}

// Mark sets the point to which Undo returns. From then on, a tour is copied the
// first time that it changes.
func (p *Plan) Mark() {
	p.forget()
	p.marked = true
}

// Changed returns the tours that have changed since the mark. The slice is the plan's own.
func (p *Plan) Changed() []*Tour { return p.changed }

// Undo returns the plan to the mark, in time linear in the tours that changed.
func (p *Plan) Undo() {
	for _, t := range p.changed { // Their customers are in no tour that has not changed.
		t.count(-1)
		for i, tourOf := 1, p.tourOf; i < len(t.stops)-1; i++ {
			tourOf[t.stops[i].node] = -1
		}
	}
	for k, t := range p.changed {
		t.state, p.before[k] = p.before[k], t.state
		t.own(t.stops)
		t.count(1)
	}
	p.forget()
}

func (j *journal) forget() {
	for _, t := range j.changed {
		t.saved = false
	}
	j.changed = j.changed[:0]
}

// begin and end enclose every change to a tour.
func (t *Tour) begin() {
	p := t.plan
	if p == nil {
		return
	}
	if p.marked && !t.saved {
		if len(p.before) == len(p.changed) {
			p.before = append(p.before, state{})
		}
		p.before[len(p.changed)].copyFrom(&t.state)
		p.changed, t.saved = append(p.changed, t), true
	}
	t.count(-1)
}

func (t *Tour) end() {
	if t.plan != nil {
		t.count(1)
	}
}

// count adds the tour to its plan's totals, or takes it off them.
func (t *Tour) count(sign int) {
	if !t.Empty() {
		t.plan.used[t.vehicle] += sign
		t.plan.routed += sign * (len(t.stops) - len(t.routes) - 1)
	}
}

// own and disown record which tour visits the customers at some stops. The
// depot's entry is written too, but never read.
func (t *Tour) own(stops []stop) {
	if t.plan != nil {
		tourOf, index := t.plan.tourOf, int32(t.index)
		for i := range stops {
			tourOf[stops[i].node] = index
		}
	}
}

func (t *Tour) disown(stops []stop) {
	if t.plan != nil {
		tourOf, index := t.plan.tourOf, int32(t.index)
		for i := range stops {
			if k := &tourOf[stops[i].node]; *k == index {
				*k = -1
			}
		}
	}
}
