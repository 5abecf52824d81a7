package command

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"time"

	"github.com/vrplab/vrplab/algorithms"
)

// killDelay is how long a program has between being asked to end and being killed.
const killDelay = 500 * time.Millisecond

// execute runs a program in a process group of its own, which does not outlive
// the call, and records what the program used and said.
func execute(ctx context.Context, run *algorithms.Run, args []string) error {
	if seconds, grace := run.Budget.Seconds, run.Params.Float("grace"); seconds > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, duration(seconds+grace),
			fmt.Errorf("killed at its time limit of %v s, plus %v s of grace", seconds, grace))
		defer cancel()
	}
	var output tail
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &output, &output, killDelay
	killGroup := isolate(cmd)
	if err := cmd.Start(); err != nil {
		return fmt.Errorf("cannot start the program: %w", err)
	}
	err := cmd.Wait()
	killGroup()

	run.SetLog(output.String())
	if state := cmd.ProcessState; state != nil {
		run.AddCPU(state.UserTime() + state.SystemTime())
		run.Measure("peak_memory_bytes", peakMemory(state))
	}
	switch {
	case err == nil, errors.Is(err, exec.ErrWaitDelay): // A helper that lingered does not spoil the answer.
		return nil
	case ctx.Err() != nil:
		err = context.Cause(ctx)
	}
	if last := output.lastLine(); last != "" {
		return fmt.Errorf("%s: %w; it last said %q", args[0], err, last)
	}
	return fmt.Errorf("%s: %w", args[0], err)
}

// A tail keeps the end of what is written to it.
type tail struct{ kept []byte }

func (t *tail) Write(data []byte) (int, error) {
	const most = 4096
	t.kept = append(t.kept, data...)
	t.kept = append(t.kept[:0], t.kept[max(0, len(t.kept)-most):]...)
	return len(data), nil
}

func (t *tail) String() string { return strings.ToValidUTF8(string(t.kept), "?") }

func (t *tail) lastLine() string {
	text := strings.TrimSpace(t.String())
	return fmt.Sprintf("%.300s", text[strings.LastIndexAny(text, "\r\n")+1:])
}
