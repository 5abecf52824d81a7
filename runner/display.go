package runner

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"

	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/internal/terminal"
	"github.com/vrplab/vrplab/results"
)

const (
	// Off a terminal, lines start this far apart, and thin out as a log grows long.
	firstLineGap, longestLineGap = 5 * time.Second, 5 * time.Minute
	mostFailuresShown            = 5
)

// A display tells the user how the work goes.
type display struct {
	// out is where lines go: above the bar, if there is one.
	out, plain io.Writer
	bars       *mpb.Progress
	bar        *mpb.Bar
	name       string
	began      time.Time
	nextLine   time.Time

	mu                      sync.Mutex // The bar reads what follows from its own goroutine.
	total, finished, failed int
	forecast                forecast
	lastFinish              time.Time
}

func startDisplay(w io.Writer, name string, work Work, jobs int) *display {
	now := time.Now()
	d := &display{
		out: w, plain: w, name: name, began: now, lastFinish: now, nextLine: now.Add(firstLineGap),
		total: len(work.Runs), forecast: newForecast(work.Runs, jobs),
	}
	for _, warning := range work.warnings(jobs) {
		fmt.Fprintln(w, "warning:", warning)
	}
	if d.total == 0 {
		return d
	}
	fmt.Fprintf(w, "%s: %v, on %s\n", name, work, plural.Of(min(jobs, d.total), "worker"))
	if terminal.Is(w) && os.Getenv("TERM") != "dumb" {
		d.bars = mpb.New(mpb.WithOutput(terminal.Raw(w)), mpb.WithWidth(40))
		d.bar = d.bars.AddBar(int64(d.total), mpb.BarRemoveOnComplete(),
			mpb.AppendDecorators(decor.Any(func(decor.Statistics) string { return d.state() })))
		d.out = terminal.Guard(d.bars)
	}
	return d
}

func (w Work) String() string {
	text := plural.Of(len(w.Runs), "run") + " to make"
	if w.Retried > 0 {
		text += fmt.Sprintf(" (%d failed before)", w.Retried)
	}
	if w.Reused > 0 {
		text += fmt.Sprintf(", %d already done", w.Reused)
	}
	if w.Starved > 0 {
		text += fmt.Sprintf(" (%d starved, which --redo starved makes again)", w.Starved)
	}
	return text
}

func (d *display) add(o outcome) {
	failed := o.record.Status != results.Done
	d.mu.Lock()
	d.finished++
	if failed {
		d.failed++
	}
	d.forecast.add(o.run, o.record.Wall)
	d.lastFinish = time.Now()
	d.mu.Unlock()

	if failed && d.failed <= mostFailuresShown {
		reason, _, _ := strings.Cut(o.record.Error, "\n")
		fmt.Fprintf(d.out, "failed: %v: %s\n", o.run, reason)
	}
	if d.bar != nil {
		d.bar.Increment()
	} else if d.lastFinish.After(d.nextLine) && d.finished < d.total {
		fmt.Fprintf(d.out, "%s: %s\n", d.name, d.state())
		d.nextLine = d.lastFinish.Add(min(longestLineGap, max(firstLineGap, time.Since(d.began)/10)))
	}
}

func (d *display) state() string {
	d.mu.Lock()
	defer d.mu.Unlock()
	text := fmt.Sprintf("%d/%d runs", d.finished, d.total)
	if d.failed > 0 {
		text += fmt.Sprintf(", %d failed", d.failed)
	}
	if left, known := d.forecast.left(); known {
		text += fmt.Sprintf(", about %v left", max(time.Second, left-time.Since(d.lastFinish)).Round(time.Second))
	}
	return text
}

func (d *display) finish(s Summary) {
	if d.bar != nil {
		d.bar.Abort(true)
		d.bars.Wait()
	}
	took := time.Since(d.began).Round(10 * time.Millisecond)
	if took > time.Minute {
		took = took.Round(time.Second)
	}
	switch {
	case d.total == 0:
		fmt.Fprintf(d.plain, "%s: nothing to run; %s already done\n", d.name, plural.Of(s.Reused, "run"))
	case s.Left > 0:
		fmt.Fprintf(d.plain, "%s: stopped with %s stored and %d left; the same command resumes\n", d.name, plural.Of(s.Done+s.Failed, "run"), s.Left)
	case s.Failed > 0:
		fmt.Fprintf(d.plain, "%s: %s done and %d failed in %v\n", d.name, plural.Of(s.Done, "run"), s.Failed, took)
	default:
		fmt.Fprintf(d.plain, "%s: %s done in %v\n", d.name, plural.Of(s.Done, "run"), took)
	}
}
