package algorithms

// A Point is one entry of a convergence trace.
type Point struct {
	Iteration int
	Seconds   float64
	Current   float64
	Best      float64
}

// A Sample is one entry of a named series.
type Sample struct {
	Iteration int
	Value     float64
}

// mostKept bounds a trace or a series, and leaves the thesis's 200 generations whole.
const mostKept = 256

// thinned keeps the first and last of any number of entries, and evenly spaced
// ones between.
type thinned[T any] struct {
	kept     []T
	last     T
	seen     int
	halvings int
}

func (t *thinned[T]) due(index int) bool { return index&(1<<t.halvings-1) == 0 }

func (t *thinned[T]) add(entry T) {
	if len(t.kept) == mostKept && t.due(t.seen) {
		for i := range mostKept / 2 {
			t.kept[i] = t.kept[2*i]
		}
		t.kept = t.kept[:mostKept/2]
		t.halvings++
	}
	if t.due(t.seen) {
		t.kept = append(t.kept, entry)
	}
	t.last = entry
	t.seen++
}

func (t *thinned[T]) entries() []T {
	if t.seen > 0 && !t.due(t.seen-1) {
		return append(t.kept, t.last)
	}
	return t.kept
}
