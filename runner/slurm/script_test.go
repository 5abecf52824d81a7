package slurm

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestNamesReachTheProgramAsText(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no shell")
	}
	const odd = "it's $HOME `pwd` \"a\" %j; *\n#SBATCH --mem=1"
	s := Submission{filepath.Join(t.TempDir(), odd)}
	if err := os.Mkdir(s.Dir, 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(s.Dir, programFile), []byte("#!/bin/sh\nprintf '<%s>' \"$@\"\n"), 0o777); err != nil {
		t.Fatal(err)
	}
	script, _ := s.Scripts(Job{Name: odd, Resources: Resources{CPUs: 1}, WorkDir: s.Dir, TaskArgs: []string{odd, ""}})
	if want := "\n#SBATCH --job-name=vrplab-it_s_HOME_pwd_a_j_SBATCH_--mem=1\n"; !strings.Contains(script, want) {
		t.Errorf("the script lacks %q:\n%s", want, script)
	}
	cmd := exec.Command("sh", "-c", script)
	cmd.Env = append(os.Environ(), "SLURM_ARRAY_TASK_ID=7")
	if output, err := cmd.CombinedOutput(); err != nil || string(output) != "<"+odd+"><><7>" {
		t.Errorf("the program got %q: %v", output, err)
	}
}
