package cluster_test

import (
	"fmt"
	"log"

	"github.com/vrplab/vrplab/analysis/cluster"
)

func Example() {
	var points []cluster.Point
	for _, town := range []cluster.Point{{X: 10, Y: 10}, {X: 50, Y: 80}, {X: 90, Y: 20}} {
		for i := range 9 {
			points = append(points, cluster.Point{X: town.X + float64(i%3-1), Y: town.Y + float64(i/3-1)})
		}
	}
	partitions, err := cluster.Sweep(points, cluster.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f\n", cluster.XB.Best(partitions).Centres)
	// Output: [{10 10} {50 80} {90 20}]
}
