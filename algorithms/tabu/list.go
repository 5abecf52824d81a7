package tabu

import "slices"

// ownTour stands for a tour that has no other customer, whatever its index.
const ownTour = -1

// A departure is a customer's leaving a tour.
type departure struct{ customer, tour int }

// A list holds the latest departures, which may not be reversed.
type list struct {
	tenure int
	recent []departure
}

func (l *list) clear() { l.recent = l.recent[:0] }

func (l *list) add(d departure) {
	if l.recent = append(l.recent, d); len(l.recent) > l.tenure {
		l.recent = slices.Delete(l.recent, 0, 1)
	}
}

func (l *list) forbids(customer, tour int) bool {
	return slices.Contains(l.recent, departure{customer, tour})
}
