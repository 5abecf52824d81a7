package runner

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/command"
)

// grace is how long an algorithm may take to return once it is told to stop.
var grace = 5 * time.Second

// supervise executes a task, and gives up on an algorithm that does not stop at
// its time limit, or when ctx is cancelled.
func supervise(ctx context.Context, algorithm algorithms.Algorithm, task algorithms.Task) (algorithms.Result, error) {
	if task.Budget.Seconds > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, allowance(algorithm, task))
		defer cancel()
	}
	type ending struct {
		result algorithms.Result
		err    error
	}
	began, thread, ended := time.Now(), make(chan int, 1), make(chan ending, 1)
	go func() {
		end := ending{err: errors.New("the algorithm ended its goroutine without returning")}
		defer func() { ended <- end }()
		runtime.LockOSThread()
		thread <- threadID()
		end.result, end.err = algorithm.Execute(ctx, task)
		if ctx.Err() == nil { // Otherwise the thread may be demoted, and ends with the goroutine.
			runtime.UnlockOSThread()
		}
	}()
	select {
	case end := <-ended:
		if ctx.Err() == nil {
			return end.result, end.err
		}
	case <-ctx.Done():
		select {
		case <-ended:
		case <-time.After(grace / 2):
			abandon(<-thread)
		}
	}
	wall := time.Since(began)
	return algorithms.Result{Wall: wall}, fmt.Errorf(
		"the algorithm ignored its time limit of %v s, and was given up after %.1f s", task.Budget.Seconds, wall.Seconds())
}

// allowance is the time limit, with room for a slow last iteration on a busy machine.
func allowance(algorithm algorithms.Algorithm, task algorithms.Task) time.Duration {
	limit := time.Duration(task.Budget.Seconds * float64(time.Second))
	if algorithm.Name == command.Name {
		limit += command.Overrun(task.Params)
	}
	return limit + max(grace, limit/2)
}

// abandon keeps a goroutine that cannot be killed from slowing the timed runs
// after it: it gets a scheduler slot of its own, and the lowest priority.
func abandon(thread int) {
	runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + 1)
	demote(thread)
}
