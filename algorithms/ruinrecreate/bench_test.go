package ruinrecreate

import (
	"fmt"
	"testing"

	"github.com/vrplab/vrplab/vrp/generate"
)

// BenchmarkIteration times one iteration at a middling temperature, after twenty
// for each customer, on generated problems of each class and two sizes.
func BenchmarkIteration(b *testing.B) {
	for _, class := range generate.Classes() {
		for _, customers := range []int{1000, 10_000} {
			b.Run(fmt.Sprintf("%s/%d", class, customers), func(b *testing.B) {
				p, err := generate.Instance(generate.Options{Class: class, Customers: customers, Seed: 1})
				if err != nil {
					b.Fatal(err)
				}
				withSearch(b, p, func(s *search) {
					s.anneal(cooling{poolBelow, poolBelow}, 1, s.over(20*customers))
					for b.Loop() {
						s.iterate(poolBelow * s.LegCost)
					}
				})
			})
		}
	}
}
