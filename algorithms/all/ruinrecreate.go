package all

import _ "github.com/vrplab/vrplab/algorithms/ruinrecreate" // registers itself
