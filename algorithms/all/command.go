package all

import _ "github.com/vrplab/vrplab/algorithms/command" // registers command
