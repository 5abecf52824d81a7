//go:build linux

package results

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// The test binary is also the process that suffers a fault.
func TestMain(m *testing.M) {
	victim, path, _ := strings.Cut(os.Getenv("RESULTS_VICTIM"), " ")
	switch victim {
	case "":
		os.Exit(m.Run())
	case "unprivileged":
		if os.Geteuid() == 0 { // Permissions do not bind root.
			check(syscall.Setuid(65534))
		}
		fmt.Println("read", count(path, "runs"))
	case "cramped":
		signal.Ignore(syscall.SIGXFSZ)
		check(syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 400 << 10, Max: 400 << 10}))
	}
	fmt.Println(saveForever(path))
}

// saveForever prints the number of stored runs after each batch.
func saveForever(path string) error {
	fmt.Println(0)
	s, err := Open(path)
	if err != nil {
		return err
	}
	err = s.SetPlan(planOf("a", 1))
	for n := 2; err == nil; n += 2 {
		if err = s.Save(runOf(n-1), runOf(n)); err == nil {
			fmt.Println(n)
		}
	}
	return err
}

func victim(kind, path string) *exec.Cmd {
	cmd := exec.Command(os.Args[0])
	cmd.Env = append(os.Environ(), "RESULTS_VICTIM="+kind+" "+path)
	return cmd
}

// killAfter returns the number of runs that the victim had reported as stored.
func killAfter(path string, lines int, delay time.Duration) (stored int) {
	cmd := victim("killed", path)
	output := bufio.NewScanner(must(cmd.StdoutPipe()))
	check(cmd.Start())
	for seen := 1; output.Scan(); seen++ {
		must(fmt.Sscan(output.Text(), &stored))
		if seen == lines {
			time.Sleep(delay)
			check(cmd.Process.Kill())
		}
	}
	_ = cmd.Wait() // It reports the signal.
	return stored
}

func TestAKillAtAnyMomentLosesNoStoredBatch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 20 {
		path := filepath.Join(t.TempDir(), "results.db")
		stored := killAfter(path, 1+round%2*3, time.Duration(random.IntN(10_000))*time.Microsecond)
		if _, err := os.Stat(path); err != nil {
			continue
		}
		if n := count(path, "runs"); n < stored || n%2 != 0 {
			t.Errorf("%d runs are left of %d, which were stored in pairs", n, stored)
		}
		wantWritable(t, path)
	}
}

func wantWritable(t *testing.T, path string) {
	s := must(Open(path))
	check(s.SetPlan(planOf("a", 3)))
	check(s.Save(runOf(1), runOf(2), runOf(3)))
	equal(t, []Status{Done, Done, Done}, statuses(s, "a"))
	check(s.Close())
}

func TestAFullDiskLeavesTheDatabaseSound(t *testing.T) {
	path := filepath.Join(t.TempDir(), "results.db")
	lines := strings.Split(strings.TrimSpace(string(must(victim("cramped", path).Output()))), "\n")
	if last := lines[len(lines)-1]; !strings.Contains(last, "free some space") {
		t.Errorf("the error is %q", last)
	}
	equal(t, lines[len(lines)-2], fmt.Sprint(count(path, "runs")))
	wantWritable(t, path)
}

func TestAReadOnlyFolderCanBeReadEvenAfterACrash(t *testing.T) {
	for _, crashed := range []bool{false, true} {
		dir := t.TempDir()
		path := filepath.Join(dir, "results.db")
		wantWritable(t, path)
		stored := 3
		if crashed {
			stored = killAfter(path, 5, 0)
		}
		for _, file := range must(os.ReadDir(dir)) {
			check(os.Chmod(filepath.Join(dir, file.Name()), 0o444))
		}
		check(os.Chmod(filepath.Dir(dir), 0o755))
		check(os.Chmod(dir, 0o555))
		output, err := victim("unprivileged", path).CombinedOutput()
		check(os.Chmod(dir, 0o755))
		var read int
		_, _ = fmt.Sscanf(string(output), "read %d", &read) // On failure, read stays 0.
		if err != nil || read < stored || !strings.Contains(string(output), "make the file and its folder writable") {
			t.Errorf("crashed %v, with %d runs: %v\n%s", crashed, stored, err, output)
		}
	}
}
