package slurm_test

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/vrplab/vrplab/cli"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"vrplab": cli.Main})
}

// TestOnACluster submits real jobs, so it keeps to the cluster that is made for it.
func TestOnACluster(t *testing.T) {
	config, err := os.ReadFile(os.Getenv("SLURM_CONF"))
	if err != nil || !strings.Contains(string(config), "ClusterName=vrplab-test") {
		t.Skip("the test cluster is not running; use .ci/with-slurm")
	}
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("SLURM_CONF", os.Getenv("SLURM_CONF"))
			return os.CopyFS(env.WorkDir, os.DirFS("testdata/work"))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"await": await, "jobs": jobs, "drain": drain},
	})
}

// jobs sets $ARRAY and $MERGE from a submission's list of jobs.
func jobs(ts *testscript.TestScript, _ bool, args []string) {
	ids := strings.Fields(ts.ReadFile(args[0]))
	ts.Setenv("ARRAY", ids[0])
	ts.Setenv("MERGE", ids[1])
}

// await waits for a file to appear.
func await(ts *testscript.TestScript, _ bool, args []string) {
	poll(ts, func() bool {
		_, err := os.Stat(ts.MkAbs(args[0]))
		return err == nil
	})
}

// drain waits until the queue holds none of the jobs.
func drain(ts *testscript.TestScript, _ bool, ids []string) {
	poll(ts, func() bool {
		queue, err := exec.Command("squeue", "--noheader", "--format=%F").Output()
		ts.Check(err)
		return !slices.ContainsFunc(strings.Fields(string(queue)), func(id string) bool { return slices.Contains(ids, id) })
	})
}

func poll(ts *testscript.TestScript, done func() bool) {
	for began := time.Now(); !done(); time.Sleep(250 * time.Millisecond) {
		if time.Since(began) > 3*time.Minute {
			ts.Fatalf("timed out")
		}
	}
}
