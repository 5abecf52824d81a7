package antcolony

import "github.com/vrplab/vrplab/algorithms/eval"

type trails struct {
	levels             [][]float32 // by origin
	least, evaporation float32
}

func newTrails(nodes int, least, evaporation float64) *trails {
	t := &trails{levels: make([][]float32, nodes), least: float32(least), evaporation: float32(evaporation)}
	for i := range t.levels {
		t.levels[i] = make([]float32, nodes)
	}
	t.evaporate()
	return t
}

func (t *trails) evaporate() {
	for _, row := range t.levels {
		for j, level := range row {
			row[j] = max(t.least, level*(1-t.evaporation))
		}
	}
}

// update replaces what evaporates: half from the incumbent, and half from the
// better half of the ants, which are in order of cost, by falling shares.
func (t *trails) update(incumbent *eval.Plan, ants []ant) {
	t.evaporate()
	t.lay(incumbent, t.evaporation/2)
	ranked := (len(ants) + 1) / 2
	for rank := range ranked {
		t.lay(ants[rank].plan, t.evaporation*float32(ranked-rank)/float32(ranked*(ranked+1)))
	}
}

func (t *trails) lay(plan *eval.Plan, amount float32) {
	for _, tour := range plan.Tours() {
		for stop := 1; stop < tour.Stops(); stop++ {
			t.levels[tour.Node(stop-1)][tour.Node(stop)] += float32(amount)
		}
	}
}
