package algorithms

import (
	"cmp"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/vrplab/vrplab/vrp"
)

// A Budget ends a run at whichever of its limits comes first; 0 is no limit.
// With neither, the algorithm's own parameters end it.
type Budget struct {
	Seconds    float64 `json:"seconds,omitempty"`
	Iterations int     `json:"iterations,omitempty"`
}

// A Run is an algorithm's view of one execution. Stopped, Continue, Progress,
// Elapsed and AddCPU may be called from any goroutine; the rest from one at a time.
type Run struct {
	Problem *vrp.Problem
	Params  Values
	Seed    uint64
	Rand    *rand.Rand
	Budget  Budget

	declared []Param
	began    time.Time
	stopped  atomic.Bool
	extraCPU atomic.Int64
	trace    thinned[Point]
	series   map[string]*thinned[Sample]
	measures map[string]float64
	log      string
}

// Stopped reports whether time is up or the run is cancelled. It costs one
// atomic load, so inner loops may ask.
func (r *Run) Stopped() bool { return r.stopped.Load() }

// Continue reports whether the budget allows another iteration after done of them.
func (r *Run) Continue(done int) bool {
	return !r.Stopped() && (r.Budget.Iterations == 0 || done < r.Budget.Iterations)
}

// Limit returns the most iterations to make, from the budget and from a parameter
// declared with Count. Under a time limit alone it is the largest int.
func (r *Run) Limit(count string) int {
	stated, budget := r.Params.Int(count), r.Budget.Iterations
	switch {
	case stated > 0 || budget > 0:
		return min(cmp.Or(stated, budget), cmp.Or(budget, stated))
	case r.Budget.Seconds > 0:
		return math.MaxInt
	}
	return r.declared[slices.IndexFunc(r.declared, func(p Param) bool { return p.Name == count })].usual
}

// Progress returns the share of the run that has passed, from 0 to 1, after
// done of at most limit iterations. It reads the clock only under a time limit.
func (r *Run) Progress(done, limit int) float64 {
	share := float64(done) / float64(max(1, limit))
	if r.Budget.Seconds > 0 {
		share = max(share, r.Elapsed().Seconds()/r.Budget.Seconds)
	}
	return min(1, share)
}

// Elapsed returns the wall time since the run began.
func (r *Run) Elapsed() time.Duration { return time.Since(r.began) }

// Record adds an iteration to the convergence trace: the objective of the
// current solution, and the incumbent's. Long traces are thinned evenly.
func (r *Run) Record(iteration int, current, best float64) {
	r.trace.add(Point{Iteration: iteration, Seconds: r.Elapsed().Seconds(), Current: current, Best: best})
}

// Measure stores a named figure with the run, such as a count of evaluations.
// A figure that is not finite is left out.
func (r *Run) Measure(name string, value float64) {
	if finite(value) {
		r.measures[name] = value
	}
}

// Observe adds to a named series, such as a population's diversity by generation.
func (r *Run) Observe(name string, iteration int, value float64) {
	if !finite(value) {
		return
	}
	if r.series[name] == nil {
		r.series[name] = new(thinned[Sample])
	}
	r.series[name].add(Sample{iteration, value})
}

// SetLog stores a short text with the run, such as the end of a program's output.
func (r *Run) SetLog(text string) { r.log = text }

// AddCPU charges the run with processor time that it spent in another process.
func (r *Run) AddCPU(d time.Duration) { r.extraCPU.Add(int64(d)) }

// Parallel calls work(0) to work(n−1) at once, and waits. The run is charged
// with their processor time, and a panic in any of them fails it.
func (r *Run) Parallel(n int, work func(worker int)) {
	var group sync.WaitGroup
	panics := make([]error, n)
	for worker := 1; worker < n; worker++ {
		group.Go(func() {
			runtime.LockOSThread()
			defer runtime.UnlockOSThread()
			before := threadCPU()
			panics[worker] = guarded(func() error { work(worker); return nil })
			r.AddCPU(threadCPU() - before)
		})
	}
	panics[0] = guarded(func() error { work(0); return nil })
	group.Wait()
	for _, err := range panics {
		if err != nil {
			panic(err)
		}
	}
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
