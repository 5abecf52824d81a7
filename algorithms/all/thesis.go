package all

import (
	_ "github.com/vrplab/vrplab/algorithms/insertion" // chapter 4
)
