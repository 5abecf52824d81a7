//go:build linux

package runner

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/results"
)

// These tests disturb a real process: the test binary, started again as a runner.

const disturbedSpec = "algorithms: {use: toy, grid: {mode: [a, b]}}\nreplications: 100\n"

func TestMain(m *testing.M) {
	if path := os.Getenv("RUNNER_TEST_DATABASE"); path != "" {
		if err := runDisturbed(path, os.Getenv("RUNNER_TEST_FAULT")); err != nil {
			fmt.Println(err)
			os.Exit(1)
		}
		return
	}
	os.Exit(m.Run())
}

func runDisturbed(path, fault string) (err error) {
	const nobody, room = 65534, 400 << 10
	switch {
	case fault == "full":
		err = syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: room, Max: room})
	case fault == "read-only" && os.Geteuid() == 0: // Permissions do not bind root.
		err = syscall.Setuid(nobody)
	}
	if err != nil {
		return err
	}
	behave.Store(new(func(*algorithms.Run, *algorithms.Answer) { time.Sleep(time.Millisecond) }))
	plan, err := parsePlan(context.Background(), toyProblem+disturbedSpec)
	if err != nil {
		return err
	}
	fmt.Println("opening")
	store, err := results.Open(path)
	if err != nil {
		return err
	}
	_, err = Run(context.Background(), store, plan, Options{Jobs: 1})
	return errors.Join(err, store.Close())
}

func process(t *testing.T, path, fault string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), must(os.Executable())(t))
	cmd.Env = append(os.Environ(), "RUNNER_TEST_DATABASE="+path, "RUNNER_TEST_FAULT="+fault)
	return cmd
}

// finishes requires that running again gives a sound database, with the results
// of an undisturbed run.
func finishes(t *testing.T, path string) {
	t.Helper()
	store, undisturbed := openAt(t, path), newStore(t)
	run(t, store, disturbedSpec, Options{})
	run(t, undisturbed, disturbedSpec, Options{})
	equal(t, "results", objectives(t, store), objectives(t, undisturbed))
	equal(t, "the verdict", must(Verify(t.Context(), store, VerifyOptions{}))(t), Verdict{Checked: 400, Repeatable: 400})
}

func TestKilledAtAnyMoment(t *testing.T) {
	path := filepath.Join(t.TempDir(), "results.db")
	for delay := 500 * time.Microsecond; delay < 300*time.Millisecond; delay *= 2 {
		cmd := process(t, path, "")
		output := must(cmd.StdoutPipe())(t)
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		equal(t, "the first line", must(bufio.NewReader(output).ReadString('\n'))(t), "opening\n")
		time.Sleep(delay)
		_, _ = cmd.Process.Kill(), cmd.Wait()
		if cmd.ProcessState.ExitCode() > 0 {
			t.Fatalf("after an earlier kill, the runner fails: %v", cmd.ProcessState)
		}
	}
	finishes(t, path)
}

func TestFullDisk(t *testing.T) {
	path := filepath.Join(t.TempDir(), "results.db")
	output, err := process(t, path, "full").CombinedOutput()
	if err == nil {
		t.Fatal("the runner did not run out of room")
	}
	contains(t, string(output), path)
	finishes(t, path)
}

func TestReadOnlyFolder(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "results.db")
	store := must(results.Open(path))(t)
	run(t, store, twentyRuns, Options{})
	if err := errors.Join(store.Close(), os.Chmod(filepath.Dir(dir), 0o755), os.Chmod(dir, 0o555)); err != nil {
		t.Fatal(err)
	}
	output, _ := process(t, path, "read-only").CombinedOutput()
	if err := os.Chmod(dir, 0o755); err != nil {
		t.Fatal(err)
	}
	contains(t, string(output), "writable")
	finishes(t, path)
}

func TestTwoRunnersAndAReaderShareADatabase(t *testing.T) {
	path := filepath.Join(t.TempDir(), "results.db")
	ended := make(chan error, 2)
	for range 2 {
		cmd := process(t, path, "")
		go func() {
			output, err := cmd.CombinedOutput()
			if err != nil {
				err = fmt.Errorf("%w: %s", err, output)
			}
			ended <- err
		}()
	}
	for len(ended) < 2 {
		time.Sleep(20 * time.Millisecond)
		reader, err := results.OpenReadOnly(path)
		if err == nil {
			_, err = StatusOf(reader, "")
			err = errors.Join(err, reader.Close())
		}
		if err != nil && !errors.Is(err, os.ErrNotExist) && !errors.Is(err, results.ErrNotFound) {
			t.Errorf("reading during the run: %v", err)
		}
	}
	if err := errors.Join(<-ended, <-ended); err != nil {
		t.Fatal(err)
	}
	equal(t, "afterwards", run(t, openAt(t, path), disturbedSpec, Options{}), Summary{Reused: 400})
	finishes(t, path)
}
