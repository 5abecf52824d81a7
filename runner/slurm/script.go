package slurm

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
)

// A Job is the work to submit.
type Job struct {
	Name      string
	Resources Resources
	// Tasks holds the ids of each task's runs.
	Tasks [][]string
	// WorkDir is where the program starts.
	WorkDir string
	// TaskArgs and MergeArgs are the program's arguments in the two scripts. A
	// task also gets its number, as its last.
	TaskArgs, MergeArgs []string
	// State is whatever the tasks need to know that only the database holds.
	State []byte
}

// Scripts returns the batch scripts of the array, and of the job that follows it.
func (s Submission) Scripts(job Job) (array, merge string) {
	arrayOptions, mergeOptions := job.options()
	return s.script(job, job.TaskArgs, arrayOptions) + ` "$SLURM_ARRAY_TASK_ID"` + "\n", s.script(job, job.MergeArgs, mergeOptions) + "\n"
}

// options returns sbatch's, for the two scripts. They ask for no signal before the time
// limit, since Slurm may send that a minute early; its own SIGTERM at the limit serves.
func (j Job) options() (array, merge []string) {
	r := j.Resources
	array = []string{"--job-name=" + jobName(j.Name), fmt.Sprintf("--array=1-%d", len(j.Tasks)), fmt.Sprintf("--cpus-per-task=%d", r.CPUs)}
	merge = []string{"--job-name=" + jobName(j.Name) + "-merge"}
	for _, option := range [][2]string{{"partition", r.Partition}, {"time", r.Time}, {"mem", r.Memory}, {"account", r.Account}} {
		if option[1] != "" {
			array, merge = append(array, "--"+option[0]+"="+option[1]), append(merge, "--"+option[0]+"="+option[1])
		}
	}
	return array, merge
}

func (s Submission) script(job Job, args, options []string) string {
	words := []string{quote(filepath.Join(s.Dir, programFile))}
	for _, arg := range args {
		words = append(words, quote(arg))
	}
	return fmt.Sprintf("#!/bin/sh\n#SBATCH %s\ncd %s || exit\nexec %s",
		strings.Join(options, "\n#SBATCH "), quote(job.WorkDir), strings.Join(words, " "))
}

var unusual = regexp.MustCompile(`[^\w./=-]+`)

func jobName(name string) string {
	return fmt.Sprintf("vrplab-%.40s", unusual.ReplaceAllString(name, "_"))
}

// quote makes any text one word to the shell.
func quote(text string) string {
	if text != "" && !unusual.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
