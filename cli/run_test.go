//go:build linux

package cli

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// These benchmarks time whole commands, report included. Run each once:
//
//	go test ./cli -run '^$' -bench 'Run' -benchtime 1x

// timed runs a program in a folder, and returns its wall time and peak memory.
func timed(b *testing.B, dir, input string, args ...string) (wall time.Duration, mebibytes float64) {
	b.Helper()
	cmd := exec.CommandContext(b.Context(), args[0], args[1:]...)
	cmd.Dir, cmd.Stdin = dir, strings.NewReader(input)
	began := time.Now()
	if output, err := cmd.CombinedOutput(); err != nil {
		b.Fatalf("%v: %v\n%s", args, err, output)
	}
	return time.Since(began), float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024
}

func folderWithSpec(b *testing.B, spec string) string {
	b.Helper()
	dir := b.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "spec.yaml"), []byte(spec), 0o666); err != nil {
		b.Fatal(err)
	}
	return dir
}

// BenchmarkRunScale measures the harness's own cost, on runs of two customers.
func BenchmarkRunScale(b *testing.B) {
	nearEmpty := func(runs int) string {
		return folderWithSpec(b, fmt.Sprintf(`
instances: {generate: {classes: r1, customers: 2, count: 10}}
algorithms: {use: insertion, grid: {seed_rule: [deadline, farthest]}}
replications: %d`, runs/20))
	}
	run := []string{"vrplab", "run", "spec.yaml", "--jobs", "2"}
	for b.Loop() {
		small, _ := timed(b, nearEmpty(10_000), "", run...)
		dir := nearEmpty(100_000)
		large, memory := timed(b, dir, "", run...)
		resume, resumeMemory := timed(b, dir, "", run...)
		xargs, _ := timed(b, dir, strings.Repeat("x\n", 2000), "xargs", "-P2", "-n1", "true")
		b.ReportMetric(float64(small.Microseconds())/10_000, "µs/run-of-10k")
		b.ReportMetric(float64(large.Microseconds())/100_000, "µs/run-of-100k")
		b.ReportMetric(float64(xargs.Microseconds())/2000, "µs/xargs-true")
		b.ReportMetric(large.Seconds()/small.Seconds(), "growth")
		b.ReportMetric(max(memory, resumeMemory), "peak-MiB")
		b.ReportMetric(resume.Seconds(), "resume-s")
	}
}

// BenchmarkRunTwoWorkers measures how much sooner two workers finish 48 genetic
// runs of the thesis's size than one does.
func BenchmarkRunTwoWorkers(b *testing.B) {
	const spec = `
instances: {generate: {customers: 100}}
problem: thesis
algorithms: {use: genetic, grid: {crossover: [pmx, eer]}}
replications: 4`
	for b.Loop() {
		one, _ := timed(b, folderWithSpec(b, spec), "", "vrplab", "run", "spec.yaml", "--jobs", "1")
		two, _ := timed(b, folderWithSpec(b, spec), "", "vrplab", "run", "spec.yaml", "--jobs", "2")
		b.ReportMetric(one.Seconds(), "one-worker-s")
		b.ReportMetric(two.Seconds(), "two-workers-s")
		b.ReportMetric(one.Seconds()/two.Seconds(), "speed-up")
	}
}
