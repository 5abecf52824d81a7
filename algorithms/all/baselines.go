package all

import (
	_ "github.com/vrplab/vrplab/algorithms/annealing"  // §3.3.2
	_ "github.com/vrplab/vrplab/algorithms/antcolony"  // §3.3.4
	_ "github.com/vrplab/vrplab/algorithms/assignment" // §3.2.1
	_ "github.com/vrplab/vrplab/algorithms/exact"      // §3.1
	_ "github.com/vrplab/vrplab/algorithms/savings"    // §3.2.1
	_ "github.com/vrplab/vrplab/algorithms/split"      // §3.2.1
	_ "github.com/vrplab/vrplab/algorithms/sweep"      // §3.2.1
)
