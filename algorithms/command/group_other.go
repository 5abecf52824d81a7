//go:build !unix

package command

import (
	"math"
	"os"
	"os/exec"
)

// isolate does nothing where there are no process groups: only the program itself is killed.
func isolate(*exec.Cmd) (kill func()) { return func() {} }

func peakMemory(*os.ProcessState) float64 { return math.NaN() }
