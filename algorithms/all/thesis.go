package all

import (
	_ "github.com/vrplab/vrplab/algorithms/genetic"   // chapter 6
	_ "github.com/vrplab/vrplab/algorithms/insertion" // chapter 4
	_ "github.com/vrplab/vrplab/algorithms/tabu"      // chapter 5
)
