package crossover

func init() {
	Register(Operator{
		Name:  "eer",
		Help:  "Enhanced edge recombination: as er, with ties going to the customer with the most edges that both parents share.",
		Setup: edgeRecombination(fewestThenMostCommon),
	})
}

func fewestThenMostCommon(l *edgeList) int {
	rank := len(l.links) * l.count // A list has at most two common edges, so they only break ties.
	for _, link := range l.links[:l.count] {
		if link.common {
			rank--
		}
	}
	return rank
}
