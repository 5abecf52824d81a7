//go:build !linux && !darwin

package algorithms

import "time"

var started = time.Now()

// threadCPU falls back on wall time where a thread's own time cannot be read.
func threadCPU() time.Duration { return time.Since(started) }
