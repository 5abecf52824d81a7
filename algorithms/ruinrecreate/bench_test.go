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

// BenchmarkCapacityAlone sets an iteration on linked routes beside one on the general tours.
func BenchmarkCapacityAlone(b *testing.B) {
	for _, size := range [][2]int{{200, 10}, {1000, 10}, {10_000, 10}, {10_000, 100}} {
		for _, layout := range []string{"general", "linked"} {
			b.Run(fmt.Sprintf("%d/%d-a-route/%s", size[0], size[1], layout), func(b *testing.B) {
				withSearch(b, scattered(size[0], size[1]), func(s *search) {
					heat := cooling{2 * poolBelow, 2 * poolBelow}
					if s.anneal(heat, 1, s.over(20*size[0])); layout == "general" {
						s.chain = nil
					}
					b.ResetTimer()
					s.anneal(heat, 1, s.over(b.N))
					b.StopTimer()
				})
			})
		}
	}
}
